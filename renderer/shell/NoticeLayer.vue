<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { msg } from '../../app/messages/message';
import ModalDialog from '../common/ModalDialog.vue';
import { say } from '../foundation/i18n';
import { questions, toast } from '../foundation/notices';
import { typedFields } from '../foundation/typed-fields';

const question = computed(() => questions.value.at(0));
const choices = computed(() => Object.entries(question.value?.choices ?? { ok: msg('common.close') }));
const unclear = computed(() => [...typedFields].find((field) => field.notice?.()));
const last = computed(() => choices.value.length - 1);
</script>

<template>
  <ModalDialog
    v-if="question"
    :key="question.id"
    :title="say(question.title)"
    :width="520"
    alert
    @close="question.answer()"
  >
    <div class="stack">
      <p v-if="question.text" class="message">{{ say(question.text) }}</p>
      <ul v-if="question.details" class="details message">
        <li v-for="(detail, i) in question.details" :key="i">{{ say(detail) }}</li>
      </ul>
    </div>
    <template #actions>
      <NButton
        v-for="([choice, label], i) in choices"
        :key="choice"
        :type="i < last ? 'default' : question.danger ? 'error' : 'primary'"
        :data-autofocus="i === (question.danger ? 0 : last) || undefined"
        @click="question.answer(choice)"
        >{{ say(label) }}</NButton
      >
    </template>
  </ModalDialog>
  <div class="toasts" role="status">
    <div v-if="unclear" class="toast unclear" role="alert">{{ unclear.notice?.() }}</div>
    <div v-if="toast" class="toast">{{ say(toast.text) }}</div>
  </div>
</template>

<style scoped>
.details {
  max-height: 240px;
  padding: 8px 12px;
  overflow: auto;
  border-radius: 5px;
  background: var(--raised);
  font-size: 12px;
}
.details li + li {
  margin-top: 4px;
}
.toasts {
  position: fixed;
  z-index: 6000;
  bottom: 20px;
  left: 50%;
  transform: translateX(-50%);
  pointer-events: none;
}
.toast {
  padding: 8px 16px;
  border-radius: 6px;
  background: var(--text);
  color: var(--panel);
  box-shadow: 0 4px 16px #0003;
}
.toast + .toast {
  margin-top: 6px;
}
.unclear {
  background: var(--bad);
}
</style>
