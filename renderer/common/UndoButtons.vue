<script setup lang="ts">
import { Redo2, Undo2 } from 'lucide-vue-next';
import { t } from '../foundation/i18n';
import IconButton from './IconButton.vue';

defineProps<{ of: { canUndo: boolean; canRedo: boolean; undo(): unknown; redo(): unknown } }>();
</script>

<template>
  <IconButton :icon="Undo2" :label="t('common.undo')" :disabled="!of.canUndo" @click="of.undo()" />
  <IconButton :icon="Redo2" :label="t('common.redo')" :disabled="!of.canRedo" @click="of.redo()" />
</template>
