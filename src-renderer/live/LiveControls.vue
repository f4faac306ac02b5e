<script setup lang="ts">
import { computed } from 'vue';
import CaseField from '../form/CaseField.vue';
import CaseForm from '../form/CaseForm.vue';
import { useCaseStore } from '../stores/case.js';
import PanelSection from '../ui/PanelSection.vue';
import CaseSlider from './CaseSlider.vue';

const store = useCaseStore();
const flow = computed(() => store.flowCase?.flow);
</script>

<template>
  <CaseForm>
    <PanelSection title="Flow">
      <CaseSlider v-if="flow?.targetCl === undefined" name="flow.alpha" :range="[-10, 20, 0.1]" />
      <CaseSlider v-else name="flow.targetCl" :range="[-1, 2.5, 0.01]" />
      <CaseSlider
        v-if="store.get('flow', 'reynolds') !== undefined"
        name="flow.reynolds"
        :range="[4.5, 7.5, 0.05]"
        log
      />
      <CaseField v-else :path="['flow', 'reynolds']" implied="none: inviscid" />
      <CaseSlider
        v-if="flow?.reynolds && !flow.transition?.turbulence"
        name="flow.transition.ncrit"
        :range="[1, 14, 0.5]"
        :implied="9"
      />
    </PanelSection>
    <PanelSection title="Shape">
      <CaseSlider name="geometry.thicknessScale" :range="[0.4, 2, 0.01]" :implied="1" />
      <CaseSlider name="geometry.camberScale" :range="[-1, 3, 0.02]" :implied="1" />
      <CaseSlider
        name="geometry.flap.angle"
        label="Flap angle"
        :range="[-20, 30, 0.5]"
        :implied="0"
      />
      <CaseSlider
        v-if="store.get('geometry', 'flap')"
        name="geometry.flap.hinge"
        label="Flap hinge"
        :range="[0.3, 0.95, 0.01]"
      />
    </PanelSection>
  </CaseForm>
</template>
