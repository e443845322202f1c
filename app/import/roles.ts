import { msg, type Message } from '../messages/message';
import { colourOf } from './colours';
import type { ImportLog } from './log';
import { groupName, inQuotes } from './names';
import type { Role, RoleRule } from './options';
import type { EntityStyle, PlacedEntity } from './parsed-drawing';
import type { DrawingGroup } from './types';

const WEAKEST_FIRST: Role[] = ['ignore', 'mark', 'cut'];
const KINDS = ['layer', 'colour', 'lineType'] as const;

/** A layer's name decides only if all its words are known: "Bend lines (up)" does, "Bend plate" does not. */
const IGNORED_WORD =
  /^(defpoints|dims?|dimensions?|annotations?|notes?|hatch(es|ing)?|construction|viewports?|tangents?|extents?|bounding|unconsumed|altrep|bema(ß|ss)ung|schraffur|hilfslinien?|размеры|(尺寸)?标注|尺寸|剖面|填充|辅助|构造|注释)[线層层]*$/;
const MARK_WORD =
  /^(bend(s|ing|lines?)?|fold(s|ing|lines?)?|cent(er|re)(s|lines?|marks?)?|mark(s|ings?)?|etch(ing)?|engrav(e|ed|ing)|scribe|score|texts?|features?|roll|biege(linien?)?|biegung|gravur|mittellinien?|гиб|осевые|折弯|弯曲|中心|打标|雕刻|刻字|划线|标记|文字|文本)[线層层]*$/;
const FILLER_WORD =
  /^(|lines?|li|layer|up|down|top|bottom|front|back|iv|sheetmetal|sheet|metal|iso|ansi|din|arc|tool|profiles?|sketches|box|laser|geometry)$/;

function roleByName(layer: string): Role {
  const words = layer
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter((word) => !FILLER_WORD.test(word));
  if (words.length === 0 || !words.every((word) => IGNORED_WORD.test(word) || MARK_WORD.test(word))) return 'cut';
  return words.some((word) => IGNORED_WORD.test(word)) ? 'ignore' : 'mark';
}

function guess(by: RoleRule['by'], style: EntityStyle): Pick<DrawingGroup, 'role' | 'reason'> {
  if (by === 'layer' && style.hidden) return { role: 'ignore', reason: 'hidden' };
  if (by === 'lineType' && style.dashed) return { role: 'mark', reason: 'dashed' };
  const role = by === 'layer' ? roleByName(style.layer) : 'cut';
  return { role, reason: role === 'cut' ? 'default' : 'name' };
}

function keyOf(by: RoleRule['by'], name: string): string {
  return `${by}:${by === 'colour' ? colourOf(name).colour : name.trim().toUpperCase()}`;
}

function weakest(groups: DrawingGroup[]): Role {
  return WEAKEST_FIRST.find((role) => groups.some((group) => group.role === role)) ?? 'cut';
}

/** Such as `layer "Bend"`. */
function labelOf(group: DrawingGroup): Message {
  const kind = group.reason === 'hidden' ? 'hiddenLayer' : group.by;
  return msg(`drawing.roles.${kind}`, { name: inQuotes(groupName(group)) });
}

function warnOfGuesses(groups: DrawingGroup[], log: ImportLog): void {
  for (const role of ['mark', 'ignore'] as const) {
    const guessed = groups
      .filter((group) => group.role === role && group.reason !== 'rule')
      .map((group) => msg('drawing.roles.counted', { group: labelOf(group), n: group.count }));
    if (guessed.length > 0) log.warn('roles', msg(`drawing.roles.${role}`, { groups: guessed }));
  }
}

/** Gives each layer, colour and line type its role, from the user's rules or else from what it looks like. */
export function assignRoles(
  entities: PlacedEntity[],
  rules: RoleRule[],
  log: ImportLog,
): { groups: DrawingGroup[]; roles: Role[] } {
  const ruled = new Map(rules.map(({ by, name, role }) => [keyOf(by, name), role]));
  const groups = new Map<string, DrawingGroup>();
  const groupOf = (by: RoleRule['by'], style: EntityStyle): DrawingGroup => {
    const key = keyOf(by, style[by]);
    if (!groups.has(key)) {
      const role = ruled.get(key) ?? (by === 'layer' && style.hidden ? undefined : ruled.get(keyOf(by, '*')));
      const swatch = by === 'colour' ? { swatch: style.swatch } : {};
      groups.set(key, {
        by,
        name: style[by],
        count: 0,
        ...swatch,
        ...(role ? { role, reason: 'rule' } : guess(by, style)),
      });
    }
    return groups.get(key)!;
  };
  const groupsOf = new Map<EntityStyle, DrawingGroup[]>();
  for (const { style } of entities) {
    const own = groupsOf.get(style) ?? KINDS.map((by) => groupOf(by, style));
    groupsOf.set(style, own);
    for (const group of own) group.count++;
  }

  // A guess that leaves nothing to cut was wrong: letters to be cut out may well lie on the layer "Text".
  for (const reason of ['name', 'dashed']) {
    if ([...groupsOf.values()].some((own) => weakest(own) === 'cut')) break;
    for (const group of groups.values()) {
      if (group.reason !== reason) continue;
      Object.assign(group, { role: 'cut', reason: 'default' });
      log.warn('roles', msg('drawing.roles.cutAnyway', { group: labelOf(group) }));
    }
  }
  const sorted = KINDS.flatMap((by) => [...groups.values()].filter((group) => group.by === by));
  warnOfGuesses(sorted, log);
  return { groups: sorted, roles: entities.map(({ style }) => weakest(groupsOf.get(style)!)) };
}
