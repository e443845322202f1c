// What headers are made of. Words are in lower case and without accents, and spaces part them.
import type { TableField, TableKind } from './mapping';

/** What a column of numbers measures. */
export const MEASURE_WORDS = {
  thickness:
    'thickness thick thk thck dicke starke staerke epaisseur espesor spessore dikte grubosc kalınlık kalinlik 厚度 厚 두께',
  gauge: 'gauge gage ga calibre',
  width:
    'width wide wid wdth breite largeur ancho larghezza breedte szerokosc genislik largura 宽度 宽 寬度 寬 幅宽 门幅 幅 폭',
  length: 'length len lgth footage lange laenge longueur longitud lunghezza lengte długosc 长度 长 長度 長 米数',
  mass: 'weight wt wgt mass tonnage gewicht gew poids peso waga masa agırlık agirlik 重量 重 质量 吨数 吨位 중량',
  quantity:
    'quantity qty qnty quan menge mng quantite qte cantidad quantita ilosc quantidade miktar miktarı adet adedi 数量 數量 量 数 數 수량',
  pieces: 'count anzahl anz stuckzahl stueckzahl 件数 片数 个数 张数 卷数 包数',
  sets: 'assemblies kits 台数 套数 台份 台套数',
  price:
    'price cost rate preis ek prix precio prezzo preco cena fiyat 单价 單價 単価 价格 价 價 均价 进价 成本价 成本单价 单位成本',
  density: 'density dichte 密度 比重',
  size: 'size sizes dimension dimensions dim dims spec specs specification abmessung abmessungen abm format 规格 規格 尺寸 寸法',
  diameter: 'diameter dia diam durchmesser ø 直径 径 徑',
};

/** Where in its life the measured stock or order is. */
export const STAGE_WORDS = {
  available:
    'available avail free unrestricted verfugbar verfugbare verfugbarer verfuegbar frei freier verwendbar disponible disponibile 可用 可售',
  remaining:
    'remaining remain rem rest left balance bal open outstanding due pending backlog backorder current closing ending ' +
    'noch offen offene offener ruckstand aktuell aktuelles aktueller reste restant restante residuo kalan ' +
    '剩余 剩餘 剩 余 餘 残 结存 結存 结余 結餘 現有 現存 期末 现存 现有 盘点 盘存 当前 实存 未交 未完成 未完 未发 未生产 未入库 未出货 待生产 待交 待产 欠交 欠',
  stocked: 'onhand hand oh stock inventory bestand lager 库存 庫存 在库 在庫',
  original:
    'original orig initial opening beginning start starting received receipt rcvd recd purchased ' +
    'ursprung anfang eingang wareneingang zugang anlieferung 入荷 入库 入庫 期初 原始 初始 原 进货 采购 来料 收入',
  ordered:
    'order ordered ord required req reqd demand need needed planned plan make build production prod release ' +
    'bestell bestellt auftrag bedarf soll fertigung commandee siparis 订单 訂單 订货 订购 需求 需要 计划 生产 投产 下料 加工',
  moved:
    'shipped delivered issue issued used consumed completed complete done made produced finished reserved allocated committed assigned picked ' +
    'geliefert gelieferte gefertigt gesperrt blocked verbrauch verbraucht abgang ausgang entnahme reserviert livree ' +
    '出库 出庫 发出 领用 已领 已用 使用 消耗 已交 已发 已完成 完成 完工 已生产 已入库 已出货 已出库 预留 锁定 冻结 占用 ' +
    '分配 已分配 已预留 已锁定 已冻结 已占用 已领用 已使用 已消耗 已发货 已交货 已售 预占 预订 待发 待出库',
};

/** Which of several figures for the same thing it is. */
export const VARIANT_WORDS = {
  net: 'net nett netto neto 净 淨',
  gross: 'gross brutto bruto brut 毛',
  nominal: 'nominal nom nenn decimal dec 公称 名义 标称',
  actual: 'actual act measured scale ist 实际 实测 实 过磅',
  theoretical: 'theoretical theo theor calculated estimated est 理论 理计 理',
  total: 'total tot extended ext gesamt 总计 合计 总 總',
  each: 'unit einzel 单台 单套 单件 单机 单车 每台 每套 每件 单位 单',
  outer: 'outer outside aussen 外',
  inner: 'inner inside core innen 内 內',
};

export const OTHER_WORDS = {
  taxed: '含税 含稅 税后 税込',
  untaxed: '不含税 不含稅 未含税 未税 未稅 无税 除税 去税 税前 税抜',
  /** These add nothing. */
  filler:
    'coil strip sheet material matl mat metal steel slit part parts item of on the to in at be no number approx ' +
    'lin lineal linear avg average std standard base substrate 基板 ' +
    'zu liefern fertigen blech band ring teil teile 卷料 钢卷 卷 板材 板 材料 料 钢 带 零件 型号 用 货 平均 加权 本期 本月 必填 选填 可选',
  /** With one of these, a column is about something else. */
  foreign:
    'tolerance tol coating zinc paint film tare pallet packaging pack box carton container scrap reject rejected ' +
    'date time day days week value piw yield tensile strength hardness pitch bend hole safety reorder ' +
    'toleranz auflage tara ausschuss datum termin wert mindest festigkeit behalter karton gebinde verpackung ' +
    '公差 偏差 锌层 镀层 涂层 膜 皮重 包装 装箱 每箱 废 不良 日期 时间 交期 天数 金额 总价 强度 硬度 折弯 孔 攻丝 拉丝 螺丝 安全 米重',
  /** Columns that hold neither a sheet nor an amount, whatever their figures look like. */
  unrelated:
    'pos position line row seq sn sr index rev revision version priority prio operation op step level page ' +
    'min max minimum maximum blank 最小 最大 ' +
    'customer supplier vendor mill plant po job wo nr id code age ' +
    'kunde lieferant werk zeile lfd nummer 序号 序 行号 项次 版本 优先级 工序 客户 供应商 产地 钢厂 厂家 库龄 号 编码',
};

const MATERIAL_NAMES =
  'grade materialgrade steelgrade gradename 牌号 牌號 钢种 鋼種 钢号 材料牌号 材质牌号 gute guete stahlgute stahlsorte materialgute ' +
  'werkstoff 材质 材質 alloy alloytemper 合金 合金牌号 legierung material materialtype materialspec matl mat metal quality qualitat sorte ' +
  'werkstoffnr werkstoffnummer 材料 nuance matiere materiale materiaal calidad gatunek malzeme 재질';

const UNIT_NAMES =
  'uom um unit units unitofmeasure baseunit baseunitofmeasure bun me bme einheit mengeneinheit 单位 單位 计量单位 基本单位 主单位 ' +
  'stockunit stockuom lagereinheit basismengeneinheit 库存单位 基本计量单位 主计量单位 単位 unite unidad birim';
const PRICE_UNIT_NAMES =
  'priceunit priceuom priceum costunit costuom costum per preiseinheit pe peinh 价格单位 计价单位';
const LOT_NAMES =
  'batch batchno batchnumber lot lotno lotnumber lotnum 批号 批次 批次号 charge chargennummer chargennr';
const STATUS_NAMES = 'status orderstatus stockstatus linestatus coilstatus 状态 狀態 当前状态 订单状态 库存状态';

/** Whole headers of the columns that hold text, without spaces or marks. Of two columns, the earlier name wins. */
export const TEXT_HEADERS: Record<TableKind, Partial<Record<TableField, string>>> = {
  order: {
    id:
      'partno partnumber partnum partid partnr partcode pn 零件号 零件编号 零件代号 零件图号 件号 图号 圖號 teilenummer teilenr teilnr sachnummer sachnr ' +
      'part parts partname 零件 零件名称 零件名 工件 工件名称 drawingno drawingnumber dwgno zeichnungsnummer zeichnungsnr ' +
      'itemcode sku article articleno artikelnummer artikelnr artnr artikel materialnumber materialno materialnummer materialnr ' +
      '料号 料號 品号 品番 物料编码 物料编号 物料代码 物料号 存货编码 产品编码 产品编号 代号 id name 名称 品名 产品名称 物料名称 ' +
      'itemno itemnumber itemid item 编号 code teil description bezeichnung benennung reference',
    file: 'file filename drawingfile dxffile dxf dwg drawing path datei dateiname zeichnung 文件 文件名 图纸 图纸文件 图形文件 路径',
    material: MATERIAL_NAMES,
    rotations:
      'rotations rotation allowedrotations allowedangles drehung drehungen drehwinkel 旋转角度 允许角度 旋转 angles angle winkel 角度',
    mirror: 'mirror mirrored mirroring allowmirror flip spiegeln 镜像 允许镜像 翻转',
    unit: UNIT_NAMES,
    status: `${STATUS_NAMES} jobstatus auftragsstatus 行状态 单据状态 工单状态 生产状态 业务状态 执行状态`,
  },
  stock: {
    id:
      'coilno coilnumber coilnum coilnr coilnummer bundnummer bundnr ringnummer ringnr coiltag tagno tagnumber tagid coilid coilref ' +
      'ncoil nrkregu コイル番号 鋼捲編號 鋼卷編號 ' +
      '卷号 卷號 钢卷号 鋼捲號 钢卷编号 卷料编号 卷料号 捆包号 coil 钢卷 卷料 tag id serialno serial 编号 stockno name 名称 code bobine bobina rollo',
    material: MATERIAL_NAMES,
    heat: `heatnumber heatno heat heatnr castno cast schmelze 炉号 炉批号 ${LOT_NAMES}`,
    location:
      'location storagelocation loc bay rack bin 库位 货位 位置 存放位置 lagerplatz warehouse 仓库 仓库名称 lagerort lort lager 儲位 ubicazione almacen emplacement',
    unit: `${UNIT_NAMES} ${PRICE_UNIT_NAMES}`,
    status: `${STATUS_NAMES} qcstatus qastatus qualitystatus 质量状态 品质状态 质检状态 检验状态 钢卷状态 卷料状态`,
    form: 'form productform shape lieferform 形态 形状',
  },
};

const setOf = (names: string): Set<string> => new Set(names.split(' '));

/** Whole headers with a rule of their own. */
export const SPECIAL_HEADERS = {
  /** The unit or the number of units that a price is for. */
  priceUnit: setOf(PRICE_UNIT_NAMES),
  lot: setOf(LOT_NAMES),
  /** A mark in the column closes or blocks its row. */
  closing: setOf(
    'blocked hold onhold qchold qahold qualityhold quarantine closed cancelled canceled ' +
      'gesperrt sperre sperrkennzeichen sperrkz sperrvermerk sperrgrund storniert erledigt ' +
      '冻结 锁定 封锁',
  ),
  operation: setOf('operation operationno op opno oper opseq vorgang arbeitsgang ag 工序 工序号 工序名称'),
  /** Over the number of an order, not over its quantity. */
  document: setOf('order release productionorder prodorder auftrag fertigungsauftrag 订单 訂單 生产订单'),
  /** As often over a date, a week or a mark as over a quantity. */
  vague: setOf('due current closing ending plan planned build make production prod fertigung 计划 生产 加工 下料'),
};

export const PAGE_NUMBER = /^(page|seite):? \d+|^第 ?\d+ ?页/;

/** Headers that stand for other words, and only as a whole. */
export const ABBREVIATIONS = new Map(
  Object.entries({
    t: 'thickness',
    δ: 'thickness',
    w: 'width',
    l: 'length',
    od: 'outer diameter',
    coilod: 'outer diameter',
    bore: 'inner diameter',
    nw: 'net weight',
    gw: 'gross weight',
    qoh: 'quantity onhand',
    sets: 'assemblies',
    noofsets: 'assemblies',
    coils: 'count',
    restealivrer: 'open quantity',
    resteafaire: 'open quantity',
    resteaproduire: 'open quantity',
    件重: 'unit weight',
  }),
);
