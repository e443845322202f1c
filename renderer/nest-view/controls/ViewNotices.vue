<!-- Over the canvas: the plan's violations, or else the run's warnings. -->
<script setup lang="ts">
import { ChevronDown, ChevronUp, OctagonAlert, TriangleAlert } from 'lucide-vue-next';
import { computed, nextTick, ref } from 'vue';
import { boxOfPoints, joinBoxes } from '../../../app/geometry/box';
import { CATALOGUE } from '../../../app/messages/catalogue';
import type { LabelIn } from '../../../app/messages/codes';
import type { Plan } from '../../../app/model/plan';
import type { Violation } from '../../../app/model/violation';
import { patternSize } from '../../../app/plan/adjust/edit';
import { say, t } from '../../foundation/i18n';
import type { Viewer } from '../state/use-viewer';

const { viewer, plan } = defineProps<{ viewer: Viewer; plan: Plan }>();
const { verification, operations, runIndex, layout, viewpoint, selected } = viewer;

/** Each once, however often the pattern repeats it. */
const violations = computed(() => {
  const keyOf = ({ code, run, placements, message }: Violation): string => {
    const own = plan.runs[run ?? -1];
    return own && placements ? `${run} ${code} ${placements.map((i) => i % patternSize(own)).sort()}` : say(message);
  };
  const first = new Map<string, Violation>();
  for (const violation of verification.violations.value)
    if (!first.has(keyOf(violation))) first.set(keyOf(violation), violation);
  return [...first.values()];
});

const MAX_LISTED = 50;
const open = ref(false);
const warnings = computed(() => operations.value?.warnings ?? []);

function title({ code }: Violation): string {
  const titled = CATALOGUE.en.has(`nest-view.violation.${code}`);
  return t(`nest-view.violation.${titled ? (code as LabelIn<'nest-view.violation'>) : 'other'}`);
}

const kinds = computed(() => [...new Set(violations.value.map(title))].join(' · '));

async function show({ run, at, placements }: Violation): Promise<void> {
  if (run === undefined) return;
  runIndex.value = run;
  await nextTick();
  if (at) viewpoint.reveal(boxOfPoints([at]));
  else if (placements?.length) viewpoint.reveal(joinBoxes(placements.map((i) => layout.value.boxes[i])));
  if (placements?.length && !placements.includes(selected.value ?? -1)) selected.value = placements[0];
}
</script>

<template>
  <section v-if="violations.length" class="notice bad" data-testid="violations">
    <button class="head" :aria-expanded="open" @click="open = !open">
      <OctagonAlert :size="15" />
      <strong role="alert">{{ t('nest-view.blocked') }}</strong>
      <span class="kinds">{{ kinds }}</span>
      <component :is="open ? ChevronUp : ChevronDown" :size="15" />
    </button>
    <ul v-if="open">
      <li v-for="(violation, i) in violations.slice(0, MAX_LISTED)" :key="i">
        <button @click="show(violation)">{{ say(violation.message) }}</button>
      </li>
      <li v-if="violations.length > MAX_LISTED" class="plain muted">
        {{ t('nest-view.more', { n: violations.length - MAX_LISTED }) }}
      </li>
    </ul>
  </section>
  <section v-else-if="warnings.length" class="notice warn" data-testid="warnings">
    <button class="head" :aria-expanded="open" @click="open = !open">
      <TriangleAlert :size="15" />
      <span class="kinds">{{ t('nest-view.warnings', { n: warnings.length }) }}</span>
      <component :is="open ? ChevronUp : ChevronDown" :size="15" />
    </button>
    <ul v-if="open">
      <li v-for="(warning, i) in warnings" :key="i" class="plain">{{ say(warning) }}</li>
    </ul>
  </section>
</template>

<style scoped>
.notice {
  position: absolute;
  z-index: 1;
  top: 28px;
  right: 10px;
  max-width: min(480px, 70%);
  border: 1px solid;
  border-radius: 6px;
  background: var(--panel);
  box-shadow: 0 2px 10px #0002;
  font-size: 12px;
}
.bad {
  color: var(--bad);
}
.warn {
  color: var(--warn);
}
button,
.plain {
  box-sizing: border-box;
  width: 100%;
  padding: 4px 10px;
  border: none;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
}
button {
  cursor: pointer;
}
.head {
  display: flex;
  align-items: center;
  gap: 7px;
  white-space: nowrap;
}
.head svg {
  flex: none;
}
.kinds {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}
ul {
  max-height: 180px;
  margin: 0;
  padding: 2px 0;
  overflow-y: auto;
  border-top: 1px solid var(--line);
  color: var(--text);
  list-style: none;
}
li button:hover {
  background: var(--page);
}
</style>
