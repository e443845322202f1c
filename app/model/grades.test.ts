import { describe, expect, it } from 'vitest';
import { gradeOf } from './grades';

const NAMES = {
  'carbon steel':
    'DC04; dc-04; ＤＣ０４; DD11; S235JR; S 355 MC; S700MC; HC340LA; St 37-2; St12; 1.0338; C45; C75S; 22MnB5; 42CrMo4; Q235B; Q355; 08Al; ' +
    '65Mn; 45#; 20号钢; 50W470; SPCC-SD; SPHC; SS400; SAPH440; S45C; ASTM A36; A1008 CS Type B; A1011; 1008; 1010; 1045; SAE 1050; ' +
    'HRPO; HR P&O; HRP&O; P&O; pickled and oiled; CRCQ; cold roll; black iron; AR400; ' +
    'C1010; 1060 steel; 4130; DP600; CRS; mild steel; aluminium-killed steel; Stahlblech; 冷轧板; 碳钢; 低碳铝镇静钢; SPCC 1100; DC04 1.5x1200',
  'coated steel':
    'DX51D; DX51D+Z275; 镀铝锌DX51D+AZ; DX54D+AS120; DC01+ZE25/25; S350GD+ZM; SGCC; SECC; SGLCC; A653 G90; aluminised steel; ' +
    'Aluminized Type 1; aluminium-zinc coated steel; Aluzinc; Galvalume; galvanized; copper-plated steel; feuerverzinkt; ' +
    'Paintgrip; Paint Grip; Paint-Lok; Bonderized; Galvanneal; A60; AZ55; G-90; G115; EG; Satincoat; hot dipped; CS-B Paintgrip; ' +
    'Stahl aluminiert; Weißblech; 镀锌板; 覆铝锌板; 锌铝镁; 镀铝钢板; 马口铁; 彩涂卷; Alu Zinc; Zinc-Aluminium; AlSi coated; 铝锌板; ' +
    '锌铝合金镀层; 铝硅涂层; 镀钛板; T2 tinplate; T2 马口铁',
  'stainless steel':
    '304; 304L; 304/2B; SUS304; SS 316L; AISI 430; 316Ti; 201; 409L; 2205; 1.4301; 1.4016; X5CrNi18-10; X6Cr17; 06Cr19Ni10; ' +
    'SS; S/S; SST; CRES; 304 SS; ' +
    '022Cr17Ni12Mo2; 1Cr13; S30408; V2A; stainless steel; Edelstahl; 不锈钢; 304不锈钢; aluminized 409; 冷轧304; 304 steel; Ti-stabilised 439; Titan stabilisiert 1.4571',
  aluminium:
    '5052; 5052-H32; AA 5052; AL5052; A5052P; EN AW-5754 H22; 6061-T6; 3003; 3A21; 2024-T3; 7075; 1100; 1050A; 1060-O; 1050 H14; ' +
    'A1050P; AA1060; 1060铝; aluminum 1050; AlMg3; Al99,5; AlMgSi1; 3.3535; Aluminium; Alu; AL; 铝合金; 彩涂铝卷; 铝镁锰; 冷轧5052',
  copper: 'Copper; Cu; Cu-ETP; CW004A; C11000; C1100; T2; T2紫铜; Kupfer; 2.0065; 镀锡铜带',
  brass: 'CuZn37; CW508L; C26000; C2680; H62; H65黄铜; Ms63; 2.0321; brass; Messing',
  bronze: 'CuSn6; C5191; QSn6.5-0.1; phosphor bronze; 磷青铜',
  titanium: 'Ti Gr2; Ti-6Al-4V; TA2; TC4; 3.7035; Titanium Grade 2; Titan; 钛板',
  zinc: 'Zinc; Titanzink',
};

describe('gradeOf', () => {
  it.each(Object.entries(NAMES))('knows %s', (family, names) => {
    expect(names.split('; ').filter((name) => gradeOf(name)?.family !== family)).toEqual([]);
  });

  it('does not guess at a name that is unknown, or may be two metals', () => {
    const names = [
      '',
      '1050',
      '1060',
      '1070',
      '冷轧1060',
      '彩涂1060',
      'C1020',
      'XK-7',
      'SS Grade 33',
      'Prepainted',
      'XK 1200',
      'Inconel 625',
      'PVC',
      '玻璃钢',
      'Usibor 1500 AlSi',
      '铁铬铝',
      '古铜色彩涂板',
      'Titanium white PPGI',
    ];
    expect([...names, '铜包铝', 'copper clad steel', 'aluminium / steel', undefined].filter(gradeOf)).toEqual([]);
  });

  it.each([
    ['DC04', 7850],
    ['SUS304', 7900],
    ['不锈钢316L', 8000],
    ['Stainless steel 430', 7700],
    ['1.4462', 7800],
    ['S32205', 7800],
    ['S32168', 7900],
    ['AlSi1MgMn', 2700],
    ['5052-H32', 2680],
    ['Aluminium 7075', 2810],
    ['铝板3003', 2730],
    ['TC4', 4430],
  ])('gives %s a density of %d', (name, density) => {
    expect(gradeOf(name)?.density).toBe(density);
  });
});
