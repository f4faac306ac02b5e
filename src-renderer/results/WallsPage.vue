<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, shallowRef, useTemplateRef } from 'vue';
import {
  measuredOn,
  usualAbscissa,
  usualWallQuantity,
  WALL_QUANTITIES,
  wallPlot,
  wallQuantityNames,
  wallRun,
  wallUnitsPlot,
  type PlotPoint,
  type WallAbscissa,
  type WallQuantityName,
} from '../../solver/api/views.js';
import PlotChart from '../chart/PlotChart.vue';
import ChoiceInput from '../form/ChoiceInput.vue';
import FormRow from '../form/FormRow.vue';
import PointInput from '../form/PointInput.vue';
import SegmentedInput from '../form/SegmentedInput.vue';
import { useComparisonStore } from '../stores/comparison.js';
import { useResultStore } from '../stores/results.js';
import EmptyState from '../ui/EmptyState.vue';
import FactList from '../ui/FactList.vue';
import PanelSection from '../ui/PanelSection.vue';
import PlotRow from '../ui/PlotRow.vue';
import TickList from '../ui/TickList.vue';
import GuestMenu from './GuestMenu.vue';
import MeasuredPanel from './MeasuredPanel.vue';
import { usePlayback } from './playback.js';
import ResultPage from './ResultPage.vue';
import TimeBar from './TimeBar.vue';
import { useFlows, wallFactsOf } from './use-flows.js';
import { useRunOptions } from './use-runs.js';
import { useWallSettings } from './wall-settings.js';
import WallPicture from './WallPicture.vue';

const KNOWN = { x: ['x', 'y', 's'], y: Object.keys(WALL_QUANTITIES) };
const ABSCISSAS = KNOWN.x.map((value) => ({ value, label: value }));
const [results, settings, playback] = [useResultStore(), useWallSettings(), usePlayback()];
const comparison = useComparisonStore();
const picture = useTemplateRef('picture');
const cursor = shallowRef<PlotPoint>();

const options = useRunOptions();
const others = computed(() =>
  options.value.filter(({ value }) => value !== results.current?.folder),
);
const flows = useFlows(() => comparison.wallRuns);
const names = computed(() => (playback.solution ? wallQuantityNames(playback.solution) : []));
const quantity = computed(
  () =>
    names.value.find((name) => name === settings.quantity) ?? usualWallQuantity(playback.solution),
);
const runs = computed(() =>
  flows.value.flatMap(({ label, solution }) =>
    wallQuantityNames(solution).includes(quantity.value)
      ? wallRun(label, solution, quantity.value)
      : [],
  ),
);
const abscissa = computed(() => settings.abscissa ?? usualAbscissa(runs.value[0]));
const plot = computed(() => {
  const measured = measuredOn(comparison.wallData, abscissa.value, quantity.value);
  return wallPlot(runs.value, quantity.value, abscissa.value, measured);
});
const hasValues = computed(() => runs.value[0].curves.some(({ points }) => points.length > 1));
const viscous = computed(() => names.value.includes('cf'));
const facts = computed(() => wallFactsOf(flows.value[0]));
const profile = computed(() => {
  const [{ solution }, { profileAt }] = [playback, settings];
  return solution && profileAt && wallUnitsPlot(solution, ...profileAt);
});

function showProfile({ series, index }: PlotPoint): void {
  const point = runs.value[0].curves[series]?.points[index];
  const round = (value: number): number => Number(value.toPrecision(4));
  if (point && viscous.value) settings.profileAt = [round(point.x), round(point.y)];
}
</script>

<template>
  <ResultPage title="Walls" :flows="flows">
    <template #panel>
      <template v-if="names.length > 0">
        <PanelSection title="Distribution">
          <ChoiceInput
            label="Wall quantity"
            :value="quantity"
            :options="names.map((value) => ({ value, label: WALL_QUANTITIES[value].name }))"
            @change="settings.quantity = $event as WallQuantityName"
          />
          <FormRow label="Against" help="s is the distance along the wall.">
            <SegmentedInput
              label="Against"
              :value="abscissa"
              :options="ABSCISSAS"
              @change="settings.abscissa = $event as WallAbscissa"
            />
          </FormRow>
        </PanelSection>
        <PanelSection v-if="viscous" title="Boundary layer">
          <template v-if="settings.profileAt" #actions>
            <NButton text size="tiny" type="primary" @click="settings.profileAt = undefined"
              >Close the profile</NButton
            >
          </template>
          <FactList v-if="facts.length > 0" :facts="facts" />
          <PointInput v-model="settings.profileAt" label="Profile at" />
          <p class="hint">Click a wall for its velocity profile in wall units.</p>
        </PanelSection>
        <PanelSection title="Other runs">
          <TickList v-model="comparison.wallRuns" :options="others" />
          <GuestMenu kind="run" @add="comparison.wallRuns = [...comparison.wallRuns, $event]" />
        </PanelSection>
        <MeasuredPanel
          v-model="comparison.wallFiles"
          :data="comparison.wallData"
          :pairs="[[abscissa, quantity]]"
          :assumed="{ x: abscissa, y: quantity, known: KNOWN }"
        />
      </template>
    </template>
    <EmptyState v-if="!playback.solution || names.length === 0" title="This flow has no walls" />
    <EmptyState
      v-else-if="!hasValues"
      title="Nothing to show"
      text="No boundary layer with an edge was found on these walls."
    />
    <template v-else>
      <WallPicture
        ref="picture"
        :solution="playback.solution"
        :curves="runs[0].curves"
        :quantity="WALL_QUANTITIES[quantity]"
        :axis="plot.y"
        :cursor="cursor"
        :profile-at="profile && settings.profileAt"
        @hover="cursor = $event"
        @pick="showProfile"
      />
      <TimeBar v-if="playback.times.length > 1" :drawn="async () => picture?.drawn()" />
      <PlotRow tall>
        <PlotChart :plot="plot" :cursor="cursor" @hover="cursor = $event" @pick="showProfile" />
        <PlotChart v-if="profile" :plot="profile" />
      </PlotRow>
    </template>
  </ResultPage>
</template>
