import { groupBy } from '../common/lists';
import { msg, type Message } from '../messages/message';
import { colourOf, UNPAINTED } from './colours';
import { FRAME_NAME } from './contours/frame-signs';
import type { ImportLog } from './log';
import { groupName, inQuotes } from './names';
import { roleRuleSchema, type Role, type RoleRule } from './options';
import type { EntityStyle, PlacedEntity } from './parsed-drawing';
import { mayNamePart, readName } from './role-names';
import type { DrawingGroup } from './types';

type GroupKind = RoleRule['by'];
type Guess = Pick<DrawingGroup, 'role' | 'reason' | 'doubtful'>;
/** Of some sets of entities, those that hold an outline around what is cut. */
export type OutlineFinder = (sets: PlacedEntity[][], cut: PlacedEntity[]) => PlacedEntity[][];

const WEAKEST_FIRST: Role[] = ['ignore', 'mark', 'cut'];
const KINDS = roleRuleSchema.shape.by.options;
const NO_SIGN: Guess = { role: 'cut', reason: 'default' };

/** The guesses, in the order in which they are given up while there is nothing to cut. */
const WITHDRAWALS: ((group: DrawingGroup) => boolean)[] = [
  ({ reason, doubtful }) => reason === 'name' && !!doubtful,
  ({ reason, role }) => reason === 'name' && role === 'mark',
  ({ reason }) => reason === 'name',
  ({ reason }) => reason === 'dashed',
  ({ reason }) => reason === 'unpainted',
];

function guess(by: GroupKind, name: string, style: EntityStyle): Guess {
  if (by === 'colour') return name === UNPAINTED ? { role: 'ignore', reason: 'unpainted' } : NO_SIGN;
  if (by === 'lineType') return style.dashed ? { role: 'mark', reason: 'dashed' } : NO_SIGN;
  if (by === 'layer' && style.hidden) return { role: 'ignore', reason: 'hidden' };
  const { role, certainty } = readName(name, by);
  return { role, reason: role === 'cut' ? 'default' : 'name', ...(certainty === 'doubtful' && { doubtful: true }) };
}

function keyOf(by: GroupKind, name: string): string {
  return `${by}:${by === 'colour' ? colourOf(name).colour : name.trim().toUpperCase()}`;
}

function weakest(groups: DrawingGroup[]): Role {
  return WEAKEST_FIRST.find((role) => groups.some((group) => group.role === role)) ?? 'cut';
}

/** The layers, colours, line types and blocks that are met, each with its role. */
class GroupTable {
  readonly groups = new Map<string, DrawingGroup>();
  private readonly ruled: Map<string, Role>;
  /** The rules that end in `*`, by their keys without it, the longest first. */
  private readonly prefixes: [string, Role][];
  private readonly blockRows = new Map<string, string>();

  constructor(rules: RoleRule[]) {
    this.ruled = new Map(rules.map(({ by, name, role }) => [keyOf(by, name), role]));
    this.prefixes = [...this.ruled]
      .flatMap(([key, role]): [string, Role][] => (key.endsWith('*') ? [[key.slice(0, -1), role]] : []))
      .sort(([a], [b]) => b.length - a.length);
  }

  groupsOf(style: EntityStyle): DrawingGroup[] {
    const lines = (['layer', 'colour', 'lineType'] as const).map((by) => this.group(by, style[by], style));
    const blocks = (style.blocks ?? []).map((name) => this.group('block', name, style, this.rowOf(name)));
    return [...new Set([...lines, ...blocks])];
  }

  private prefixRule(key: string): [string, Role] | undefined {
    return this.prefixes.find(([prefix]) => key.startsWith(prefix));
  }

  /** CAD programs number a block for each dimension or note. Those share one row, unless a rule tells them apart. */
  private rowOf(block: string): string {
    if (!this.blockRows.has(block)) {
      const [key, series] = [keyOf('block', block), block.replace(/(?<=\D)\d+$/, '*')];
      const apart = this.ruled.has(key) || this.prefixRule(key) !== this.prefixRule(keyOf('block', series));
      this.blockRows.set(block, apart || readName(block, 'block').role === 'cut' ? block : series);
    }
    return this.blockRows.get(block)!;
  }

  private group(by: GroupKind, name: string, style: EntityStyle, row = name): DrawingGroup {
    const key = keyOf(by, row);
    if (!this.groups.has(key)) {
      const guessed = guess(by, name, style);
      // What cannot be seen is cut only by a rule that names it in full.
      const unseen = guessed.reason === 'hidden' || guessed.reason === 'unpainted';
      const role = this.ruled.get(key) ?? (unseen ? undefined : this.prefixRule(key)?.[1]);
      const swatch = by === 'colour' ? { swatch: style.swatch } : {};
      this.groups.set(key, { by, name: row, count: 0, ...swatch, ...(role ? { role, reason: 'rule' } : guessed) });
    }
    return this.groups.get(key)!;
  }
}

/** Such as `layer "Bend"`. */
function labelOf(group: DrawingGroup): Message {
  const kind = group.reason === 'hidden' ? 'hiddenLayer' : group.by;
  return msg(`drawing.roles.${kind}`, { name: inQuotes(groupName(group)) });
}

function warnOfGuesses(groups: DrawingGroup[], log: ImportLog): void {
  const counted = (some: DrawingGroup[]): Message[] =>
    some.map((group) => msg('drawing.roles.counted', { group: labelOf(group), n: group.count }));
  for (const role of ['mark', 'ignore', 'cut'] as const) {
    const guessed = groups.filter((group) => group.role === role && group.reason !== 'rule');
    const plain = guessed.filter(({ doubtful, reason }) => !doubtful && reason !== 'unpainted');
    if (role !== 'cut' && plain.length > 0) log.warn('roles', msg(`drawing.roles.${role}`, { groups: counted(plain) }));
    const inDoubt = counted(guessed.filter(({ doubtful }) => doubtful));
    if (inDoubt.length > 0)
      log.warn('roles', [msg(`drawing.roles.doubtful.${role}`, { groups: inDoubt }), msg('drawing.remedy.setRole')]);
  }
  const unpainted = groups.find(({ reason }) => reason === 'unpainted');
  if (unpainted) log.warn('roles', msg('drawing.roles.unpainted', { n: unpainted.count }));
}

/** The groups that owe their role to a name like `Marking gauge`, and without which holes would become the parts. */
function misnamedOutlines(
  entities: PlacedEntity[],
  groupsOf: Map<EntityStyle, DrawingGroup[]>,
  findOutlines: OutlineFinder,
): Set<DrawingGroup> {
  const isSuspect = ({ by, name, reason }: DrawingGroup): boolean =>
    reason === 'name' && mayNamePart(name, by === 'block' ? by : 'layer') && !FRAME_NAME.test(name);
  const suspects = new Set([...new Set([...groupsOf.values()].flat())].filter(isSuspect));
  if (suspects.size === 0) return suspects;
  const uncut = ({ style }: PlacedEntity): DrawingGroup[] => groupsOf.get(style)!.filter(({ role }) => role !== 'cut');
  const sets = groupBy(
    entities.filter((entity) => uncut(entity).length > 0 && uncut(entity).every((group) => suspects.has(group))),
    (entity) =>
      uncut(entity)
        .map(({ by, name }) => keyOf(by, name))
        .join(),
  );
  const cut = entities.filter((entity) => uncut(entity).length === 0);
  return new Set(findOutlines(sets, cut).flatMap(([first]) => uncut(first)));
}

/** Gives each layer, colour, line type and block its role, from the user's rules or else from what it looks like. */
export function assignRoles(
  entities: PlacedEntity[],
  rules: RoleRule[],
  findOutlines: OutlineFinder,
  log: ImportLog,
): { groups: DrawingGroup[]; roles: Role[] } {
  const table = new GroupTable(rules);
  const groupsOf = new Map<EntityStyle, DrawingGroup[]>();
  for (const { style } of entities) {
    const own = groupsOf.get(style) ?? table.groupsOf(style);
    groupsOf.set(style, own);
    for (const group of own) group.count++;
  }
  const groups = KINDS.flatMap((by) => [...table.groups.values()].filter((group) => group.by === by));

  // A guess that leaves nothing to cut was wrong: letters to be cut out may well lie on the layer "Text".
  const withdrawn = new Set<DrawingGroup>();
  const cutWithout = (guesses: Set<DrawingGroup>): DrawingGroup[][] =>
    [...groupsOf.values()].filter((own) => own.every((group) => group.role === 'cut' || guesses.has(group)));
  for (const isNext of WITHDRAWALS) {
    if (cutWithout(withdrawn).length > 0) break;
    for (const group of groups.filter(isNext)) withdrawn.add(group);
  }
  for (const group of new Set(cutWithout(withdrawn).flat())) {
    if (!withdrawn.has(group)) continue;
    delete Object.assign(group, NO_SIGN).doubtful;
    log.warn('roles', msg('drawing.roles.cutAnyway', { group: labelOf(group) }));
  }
  for (const group of misnamedOutlines(entities, groupsOf, findOutlines)) {
    delete Object.assign(group, NO_SIGN).doubtful;
    log.warn('roles', [msg('drawing.roles.cutAsOutline', { group: labelOf(group) }), msg('drawing.remedy.setRole')]);
  }
  warnOfGuesses(groups, log);
  return { groups, roles: entities.map(({ style }) => weakest(groupsOf.get(style)!)) };
}

/** The layers, in upper case, that are cut because a rule or their name says so. */
export function cuttingLayers(groups: DrawingGroup[]): Set<string> {
  const isKnown = ({ name, reason }: DrawingGroup): boolean =>
    reason === 'rule' || readName(name, 'layer').certainty === 'known';
  const layers = groups.filter((group) => group.by === 'layer' && group.role === 'cut' && isKnown(group));
  return new Set(layers.map(({ name }) => name.toUpperCase()));
}
