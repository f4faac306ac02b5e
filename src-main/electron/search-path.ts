/** Where Homebrew, MacPorts and Gmsh's own installer put the program. */
const MAC_FOLDERS = [
  '/opt/homebrew/bin',
  '/usr/local/bin',
  '/opt/local/bin',
  '/Applications/Gmsh.app/Contents/MacOS',
];

/** The PATH on which to look for Gmsh. Finder starts an application without the shell's. */
export function withMacFolders(path = ''): string {
  return [...new Set([...path.split(':'), ...MAC_FOLDERS])].filter(Boolean).join(':');
}
