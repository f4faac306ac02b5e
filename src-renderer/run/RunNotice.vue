<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { computed } from 'vue';
import { InputError } from '../../solver/common/errors.js';
import type { Summary } from '../../solver/field/result.js';
import { isAnswer, STATUS_TEXT } from '../../solver/report/outputs.js';
import type { Job } from '../../src-main/backend/types.js';
import MessageText from '../ui/MessageText.vue';
import { applyCure, cureLabel, resume } from './actions.js';
import { goToProblem } from './start.js';

/** Why a run has no answer, and the button that mends it. */
const props = defineProps<{ folder: string; job?: Job; summary?: Summary }>();

interface Notice {
  readonly type: 'error' | 'warning';
  readonly title: string;
  readonly text: string;
  readonly button?: readonly [label: string, act: () => unknown];
}

function jobNotice({ state, error }: Job): Notice | undefined {
  const again = (): unknown => resume(props.folder);
  if (state === 'crashed') {
    const text = error?.message ?? 'Sonicline was closed before this run ended.';
    const label = props.summary
      ? `Resume from iteration ${props.summary.iterations}`
      : 'Start again';
    return { type: 'error', title: 'The run was interrupted', text, button: [label, again] };
  }
  if (state !== 'failed' || !error) return undefined;
  const button: Notice['button'] =
    error instanceof InputError && error.place.key
      ? ['Go to the setting', () => goToProblem(error)]
      : ['Try again', again];
  return { type: 'error', title: 'The case could not be run', text: error.message, button };
}

const notice = computed((): Notice | undefined => {
  const { job, summary } = props;
  if (job) return jobNotice(job);
  if (!summary || isAnswer(summary)) return undefined;
  const { status, failure, iterations } = summary;
  const title = `${STATUS_TEXT[status]}: this is not an answer`;
  if (status === 'stopped') {
    return {
      type: 'warning',
      title,
      text: `It had done ${iterations} iterations.`,
      button: ['Resume', () => resume(props.folder)],
    };
  }

  return {
    type: 'error',
    title,
    text: failure ? `${failure.reason} ${failure.cure}` : '',
    button: failure?.set && [cureLabel(failure.set), () => applyCure(failure, props.folder)],
  };
});
</script>

<template>
  <NAlert v-if="notice" class="notice" :type="notice.type" :bordered="false">
    <div class="row">
      <span class="text"
        ><b>{{ notice.title }}.</b> <MessageText :text="notice.text"
      /></span>
      <NButton v-if="notice.button" size="small" type="primary" @click="notice.button[1]">{{
        notice.button[0]
      }}</NButton>
    </div>
  </NAlert>
</template>

<style scoped>
.notice {
  flex: none;
  border-radius: 0;
}
.row {
  flex-wrap: wrap;
}
.text {
  flex: 1 1 360px;
  overflow-wrap: anywhere;
}
b {
  font-weight: 600;
}
</style>
