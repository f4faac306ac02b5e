<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import MessageText from '../ui/MessageText.vue';
import type { Notice } from './notice.js';

defineProps<{ notice: Notice }>();
</script>

<template>
  <NAlert class="notice" :type="notice.type" :bordered="false">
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
