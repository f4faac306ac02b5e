<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { computed, ref, type Component } from 'vue';
import { fileNameFor } from '../files/names.js';
import CaseField from '../form/CaseField.vue';
import CaseForm from '../form/CaseForm.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import FormRow from '../form/FormRow.vue';
import { optionsOf } from '../../solver/api/cases.js';
import { shapeName } from '../../solver/api/views.js';
import { backend } from '../host/backend.js';
import { download } from '../host/download.js';
import NextButton from '../shell/NextButton.vue';
import { useCaseStore } from '../stores/case.js';
import PageLayout from '../ui/PageLayout.vue';
import PanelSection from '../ui/PanelSection.vue';
import AirfoilForm from './AirfoilForm.vue';
import ChannelForm from './ChannelForm.vue';
import { importMesh } from './import-mesh.js';
import MeshFileForm from './MeshFileForm.vue';
import SectionMarks from './SectionMarks.vue';
import { shapeEdits } from './shape-edits.js';
import SizeForm from './SizeForm.vue';
import SketchView from './SketchView.vue';
import { TEMPLATES, type ShapeType } from './templates.js';
import WallHandles from './WallHandles.vue';

const KINDS = [...optionsOf(Object.keys(TEMPLATES)), { value: 'mesh', label: 'Imported mesh…' }];

interface Editor {
  readonly form: Component;
  /** What is drawn over the sketch. */
  readonly marks?: 'section' | 'walls';
}
const PLAIN: Editor = { form: SizeForm };
const EDITORS = new Map<string, Editor>([
  ['airfoil', { form: AirfoilForm, marks: 'section' }],
  ['cascade', { form: AirfoilForm }],
  ['channel', { form: ChannelForm, marks: 'walls' }],
  ['mesh', { form: MeshFileForm }],
]);

const store = useCaseStore();
const type = computed(() => String(store.get('geometry', 'type') ?? ''));
const editor = computed(() => EDITORS.get(type.value) ?? PLAIN);
const dragging = ref(false);

function choose(kind: string): void | Promise<void> {
  return kind in TEMPLATES ? store.edit(shapeEdits(store.input, kind as ShapeType)) : importMesh();
}

async function exportAirfoil(): Promise<void> {
  const { flowCase, document } = store;
  if (!document || !flowCase) return;
  const text = await backend.exportAirfoil({ flowCase, directory: document.directory });
  download(`${fileNameFor(shapeName(flowCase))}.dat`, text);
}
</script>

<template>
  <PageLayout title="Geometry">
    <template #panel
      ><CaseForm>
        <PanelSection title="Case">
          <CaseField :path="['name']" :implied="store.title" />
          <FormRow label="Shape" :problem="store.problemAt(['geometry', 'type'])">
            <ChoiceInput label="Shape" :value="type" :options="KINDS" @change="choose" />
          </FormRow>
        </PanelSection>
        <component :is="editor.form" />
        <PanelSection title="Notes" folded>
          <NInput
            type="textarea"
            size="small"
            placeholder="Shown in the report"
            data-case
            :autosize="{ minRows: 3 }"
            :input-props="{ 'aria-label': 'Notes' }"
            :value="String(store.get('notes') ?? '')"
            @update:value="store.set(['notes'], $event || undefined)"
          />
        </PanelSection> </CaseForm
    ></template>
    <template #footer>
      <NButton
        v-if="store.domain?.section"
        size="small"
        :disabled="!!store.problemAt(['geometry']) || store.unreadable"
        @click="exportAirfoil"
        >Export .dat</NButton
      >
      <NextButton page="conditions" />
    </template>
    <SketchView v-slot="{ outline }" label="Geometry" :still="dragging">
      <WallHandles
        v-if="editor.marks === 'walls' && !store.unreadable"
        v-model:dragging="dragging"
      />
      <SectionMarks v-else-if="editor.marks === 'section'" :outline="outline" />
    </SketchView>
  </PageLayout>
</template>
