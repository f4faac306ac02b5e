import { exampleFile, exampleText, listExamples, loadCaseFile } from '../../../solver/api/files.js';
import { print, printJson, table, tell } from '../output.js';

export function examples(name: string | undefined, { json }: { json?: boolean }): void {
  if (name !== undefined) {
    const file = exampleFile(name);
    return json ? printJson(loadCaseFile(file).flowCase) : print(exampleText(name));
  }
  const list = listExamples();
  if (json) return printJson({ examples: list });
  print(table(list.map((example) => [example.name, example.title])));
  tell(
    '\nRun one with "sonicline run NAME", or copy it with "sonicline examples NAME > case.yaml".',
  );
}
