<script setup lang="ts">
import { computed } from 'vue';
import { methodOf } from '../../solver/api/cases.js';
import CaseField from '../form/CaseField.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import FormRow from '../form/FormRow.vue';
import { useCaseStore } from '../stores/case.js';
import { useOutlineStore } from '../stores/outline.js';

/** The one control of adaptation: what the mesh is to get right. */
const GOALS = {
  off: { label: 'Fixed mesh' },
  cd: { label: 'Adapt for drag', tolerance: 1e-4, external: true },
  cl: { label: 'Adapt for lift', tolerance: 1e-3, external: true },
  cm: { label: 'Adapt for moment', tolerance: 2e-4, external: true },
  massFlow: { label: 'Adapt for mass flow', tolerance: 1e-2, external: false },
  totalPressureLoss: { label: 'Adapt for loss', tolerance: 1e-5, external: false },
  features: { label: 'Adapt to the flow' },
} as Readonly<Record<string, { label: string; tolerance?: number; external?: boolean }>>;

const store = useCaseStore();
const outlines = useOutlineStore();
const goal = computed(() =>
  store.get('adapt') ? String(store.get('adapt', 'output') ?? 'features') : 'off',
);

const options = computed(() => {
  const hasInlet = outlines.boundaries.some(({ type }) => type === 'inlet');
  const hasAdjoint = store.flowCase && methodOf(store.flowCase.solver).adjointObstacle;
  return Object.entries(GOALS)
    .filter(
      ([value, { external }]) =>
        value === goal.value || external === undefined || (hasAdjoint && (external || hasInlet)),
    )
    .map(([value, { label }]) => ({ value, label }));
});

function choose(next: string): void {
  const { tolerance } = GOALS[next];
  const adapt = { ...Object(store.get('adapt')), output: tolerance && next, tolerance };
  store.set(['adapt'], next === 'off' ? undefined : adapt);
}
</script>

<template>
  <FormRow
    label="Accuracy"
    help="The mesh adapts itself until the error bar is within the tolerance."
    :problem="goal === 'off' ? undefined : store.problemAt(['adapt', 'output'])"
  >
    <ChoiceInput label="Accuracy" :value="goal" :options="options" @change="choose" />
  </FormRow>
  <CaseField v-if="GOALS[goal]?.tolerance" :path="['adapt', 'tolerance']" label="To within ±" />
</template>
