<script setup lang="ts">
import type { Status } from '../../solver/api/results.js';
import type { Job } from '../../src-main/backend/types.js';

defineProps<{ state: Status | Job['state'] }>();
</script>

<template>
  <i :class="state" />
</template>

<style scoped>
i {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--danger);
}
.converged,
.finished {
  background: var(--success);
}
.running,
.stopping {
  background: var(--accent);
  box-shadow: 0 0 0 3px var(--accent-soft);
}
.queued {
  background: var(--muted);
}
.stopped,
.not-converged {
  background: var(--warning);
}
</style>
