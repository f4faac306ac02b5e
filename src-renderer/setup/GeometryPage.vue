<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import { chooseInput } from '../files/inputs.js';
import { baseName, fileNameFor, MESH_EXTENSIONS } from '../files/names.js';
import CaseField from '../form/CaseField.vue';
import CaseForm from '../form/CaseForm.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import FormRow from '../form/FormRow.vue';
import { optionsOf } from '../../solver/case/labels.js';
import { shapeName } from '../../solver/report/names.js';
import OtherFields from '../form/OtherFields.vue';
import { backend } from '../host/backend.js';
import { download } from '../host/download.js';
import NextButton from '../shell/NextButton.vue';
import { useCaseStore } from '../stores/case.js';
import PageLayout from '../ui/PageLayout.vue';
import PanelSection from '../ui/PanelSection.vue';
import AirfoilForm from './AirfoilForm.vue';
import SectionMarks from './SectionMarks.vue';
import { hasSection, meshFileEdits, shapeEdits } from './shape-edits.js';
import SketchView from './SketchView.vue';
import { TEMPLATES, type ShapeType } from './templates.js';
import WallEditor from './WallEditor.vue';
import WallHandles from './WallHandles.vue';

const KINDS = [...optionsOf(Object.keys(TEMPLATES)), { value: 'mesh', label: 'Imported mesh…' }];

const store = useCaseStore();
const type = computed(() => String(store.get('geometry', 'type') ?? ''));
const dragging = ref(false);

async function choose(kind: string): Promise<void> {
  if (kind !== 'mesh') return store.edit(shapeEdits(store.input, kind as ShapeType));
  const file = await chooseInput('Import a mesh', MESH_EXTENSIONS);
  if (file) store.edit(meshFileEdits(store.input, file));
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
        <AirfoilForm v-if="hasSection(type)" />
        <template v-else-if="type === 'channel'">
          <WallEditor side="lower" />
          <WallEditor side="upper" />
        </template>
        <PanelSection v-else :title="type === 'mesh' ? 'Mesh file' : 'Size'">
          <NButton
            v-if="type === 'mesh'"
            size="small"
            title="Choose another mesh"
            @click="choose('mesh')"
          >
            <span class="ellipsis">{{ baseName(String(store.get('geometry', 'file'))) }}</span>
          </NButton>
          <OtherFields :path="['geometry']" :except="['file']" />
        </PanelSection>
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
        v-if="hasSection(type)"
        size="small"
        :disabled="!!store.problemAt(['geometry']) || store.unreadable"
        @click="exportAirfoil"
        >Export .dat</NButton
      >
      <NextButton page="conditions" />
    </template>
    <SketchView v-slot="{ outline }" label="Geometry" :still="dragging">
      <WallHandles v-if="type === 'channel' && !store.unreadable" v-model:dragging="dragging" />
      <SectionMarks v-else-if="type === 'airfoil'" :outline="outline" />
    </SketchView>
  </PageLayout>
</template>
