<!-- What is cut, marked or ignored, by layer, colour, line type or block, and the presets of such rules. -->
<script setup lang="ts">
import { CircleHelp, X } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { same } from '../../app/common/same';
import { groupName } from '../../app/import/names';
import { roleRuleSchema, type Role, type RoleRule } from '../../app/import/options';
import ChoiceField from '../common/ChoiceField.vue';
import IconButton from '../common/IconButton.vue';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import { say, t } from '../foundation/i18n';
import { useSettings } from '../stores/settings';
import { useImport } from '../stores/import';

const [imports, settings] = [useImport(), useSettings()];
const chosen = ref<RoleRule['by']>('layer');

const hasBlocks = computed(() => imports.current.preview?.groups.some((group) => group.by === 'block'));
const by = computed(() => (chosen.value === 'block' && !hasBlocks.value ? 'layer' : chosen.value));
const kinds = computed(() => {
  const shown = roleRuleSchema.shape.by.options.filter((kind) => kind !== 'block' || hasBlocks.value);
  return Object.fromEntries(shown.map((kind) => [kind, t(`import.by.${kind}`)])) as Record<RoleRule['by'], string>;
});
const rules = computed(() => imports.current.options.roles);
const groups = computed(() => imports.current.preview?.groups.filter((group) => group.by === by.value) ?? []);
const roles = computed(() =>
  (['cut', 'mark', 'ignore'] as const).map((value) => ({ value, label: t(`import.role.${value}`) })),
);
const presets = computed(() => [{ name: t('import.automatic'), roles: [] }, ...settings.data.rolePresets]);
const preset = computed(() => presets.value.findIndex((one) => same(one.roles, rules.value)));

function setRole(name: string, role: Role): void {
  const others = rules.value.filter((rule) => rule.by !== by.value || rule.name.toLowerCase() !== name.toLowerCase());
  imports.setOptions({ roles: [...others, { by: by.value, name, role }] });
}

function keepPreset(name?: string): unknown {
  const others = settings.data.rolePresets.filter((one) => one.name !== name);
  return name && settings.change({ rolePresets: [...others, { name, roles: rules.value }] });
}

function removePreset(): unknown {
  return settings.change({
    rolePresets: settings.data.rolePresets.filter((one) => one !== presets.value[preset.value]),
  });
}
</script>

<template>
  <div class="section stack">
    <h2>{{ t('import.roles') }}</h2>
    <ChoiceField bare :label="t('import.roles')" :choices="kinds" :value="by" @change="chosen = $event" />
    <ul v-if="groups.length">
      <li v-for="group in groups" :key="group.name" class="row">
        <span class="key" :class="group.role" :style="{ background: group.swatch }" />
        <span class="grow clip" :title="say(groupName(group))">{{ say(groupName(group)) }}</span>
        <span v-if="group.doubtful" class="doubt warn" role="img" :title="t('import.doubtful')"
          ><CircleHelp :size="14"
        /></span>
        <span class="muted small">{{ group.count }}</span>
        <SelectField
          class="role"
          :label="t('import.roleOf', { name: groupName(group) })"
          :options="roles"
          :value="group.role"
          @change="setRole(group.name, $event)"
        />
      </li>
    </ul>
    <div v-if="presets.length > 1 || preset < 0" class="preset row">
      <SelectField
        class="grow"
        captioned
        :label="t('import.preset')"
        :options="presets.map(({ name }, value) => ({ value, label: name }))"
        :value="preset < 0 ? undefined : preset"
        :placeholder="t('import.changed')"
        @change="imports.setOptions({ roles: presets[$event].roles })"
      />
      <IconButton v-if="preset > 0" :icon="X" :label="t('common.removeNamed', presets[preset])" @click="removePreset" />
    </div>
    <TextField
      v-if="preset < 0"
      :label="t('import.keepPreset')"
      :placeholder="t('import.keepPreset')"
      @change="keepPreset"
    />
  </div>
</template>

<style scoped>
.stack {
  gap: 8px;
}
li {
  height: 32px;
}
.key {
  flex: none;
  width: 10px;
  height: 10px;
  border: 1px solid var(--line);
  border-radius: 3px;
  background: var(--line);
}
.cut {
  background: var(--accent);
}
.mark {
  background: var(--good);
}
.doubt {
  display: flex;
}
.role {
  flex: none;
  width: 92px;
}
.preset {
  gap: 2px;
  align-items: end;
}
</style>
