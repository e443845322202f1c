// What a row's status, or a mark such as "Hold", says of it.
import type { TableKind } from './mapping';
import { folded, lettersOf } from './title-words';
import { SPECIAL_HEADERS } from './words';

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const HELD = '(质量|品质|质检|库存|财务|业务|手工|手动)?已?(冻结|封锁|封存|锁定|隔离|扣留|凍結|封鎖|鎖定)中?';
const ENDED =
  '(手工|手动|强制|业务|订单|客户)?已?(关闭|取消|作废|终止|中止|撤单|撤销|退单|删除|结案|结算|關閉|作廢|終止|結案)';

const CLOSED = {
  order: anyOf(
    'closed|cancell?ed|void(ed)?|completed?|done|finished|shipped|delivered|invoiced|terminated|withdrawn|deleted',
    'rejected|(on |credit )?hold|blocked|suspended|stopped',
    'storniert|erledigt|abgeschlossen|geliefert|gesperrt|geloscht|abgebrochen',
    '已?(完工|完成|完结|暂停|暂缓|挂起|停产|暫停)|已(发货|交货|交付|出货)',
    HELD,
    ENDED,
  ),
  stock: anyOf(
    '(on |qc |qa |quality )?hold|blocked|quarantined?|rejected|scrap(ped)?|consumed|used up|sold|shipped|returned|damaged',
    'in transit|on order|(in|awaiting|pending|quality) inspection|unavailable|not available',
    'gesperrt|verbraucht|verschrottet|verkauft|unterwegs|bestellt|(in )?qualitatsprufung',
    '已?(报废|判废|作废|用完|耗尽|退货|停用|禁用|報廢)|已(出库|售|售出|发货)|不合格品?|不良品?|废品|不可用',
    '待(检|检验|验|质检|判|判定|处理|退货|报废|入库|檢)|(检验|质检|运输)中|(采购|调拨)?在途|未(到货|入库|检|检验)',
    HELD,
  ),
};

const NOT_CLOSED =
  'ok|normal|active|released|approved|frei|freigegeben|正常|有效|未(冻结|锁定|封锁|关闭|取消|作废|终止)';

const OPEN = {
  order: anyOf(
    NOT_CLOSED,
    'open|new|confirmed|firm|planned|scheduled|started|in (progress|process|production)|wip|offen|in arbeit',
    '已?(下达|审核|确认|排产|开工|投产)|(生产|进行|执行|加工)中|[待未](生产|排产|下料|加工|开工|开始|完成|完工|发货)|计划|新建',
  ),
  stock: anyOf(
    NOT_CLOSED,
    'available|free|unrestricted|in stock|on hand|prime|good|verfugbar|frei verwendbar|lagernd',
    '可用|在库|在庫|库存|现货|合格品?|良品|正品|空闲|非限制(使用)?|已?(入库|放行)|检验合格|余料|余卷|整卷',
  ),
};

/** A code may stand before the word, as in `03-冻结`. */
const wordOf = (status: string): string =>
  folded(status)
    .replace(/^\d+ ?[-:. ] ?/, '')
    .replace(/[-_]/g, ' ');

export function saysClosed(status: string, kind: TableKind): boolean {
  return CLOSED[kind].test(wordOf(status));
}

export function saysOpen(status: string, kind: TableKind): boolean {
  return OPEN[kind].test(wordOf(status));
}

const UNMARKED = /^(|0|n|no|false|ok|free|open|released|nein|falsch|frei|否|正常|未.+|☐)$/;
const YES = /^(1|y|yes|true|x|ja?|wahr|是|✓|√|☑)$/;
const NO = /^(0|n|no|false|nein|falsch|否|☐)$/;
const CLOSING_HEADER = anyOf(
  `是否(${HELD}|${ENDED}|已?(报废|暂停|停用|禁用))`,
  `(${HELD}|${ENDED})(标志|标记|标识|状态|原因|否)`,
);
const OPENING_HEADER = /^(是否(可用|合格|有效|放行|在库)|(可用|合格|放行)(标志|标记|标识|否))$/;

/** Whether a mark under this header closes its row, as "Hold" does, or keeps it open, as 是否可用 does. */
export function markOf(title: string): 'closing' | 'opening' | undefined {
  const letters = lettersOf(title);
  if (SPECIAL_HEADERS.closing.has(letters) || CLOSING_HEADER.test(letters)) return 'closing';
  return OPENING_HEADER.test(letters) ? 'opening' : undefined;
}

/** What each cell under a header says of its row. */
export function statusReader(title: string, kind: TableKind): (status: string) => 'open' | 'closed' | 'unknown' {
  const mark = markOf(title);
  return (status) => {
    const text = folded(status);
    if (mark === 'closing') return UNMARKED.test(text) || saysOpen(status, kind) ? 'open' : 'closed';
    if (saysClosed(status, kind) || (mark && NO.test(text))) return 'closed';
    return text === '' || saysOpen(status, kind) || (mark && YES.test(text)) ? 'open' : 'unknown';
  };
}
