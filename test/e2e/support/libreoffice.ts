/** Edits a workbook as a user would, and has LibreOffice recalculate it. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** Without this, LibreOffice keeps the cached results. */
const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`;

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescaped = (xml: string) => xml.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
const inlineText = (xml: string) => `t="inlineStr"><is><t xml:space="preserve">${xml}</t></is>`;

/** Works on the XML, since exceljs loses defined names when it rewrites a file. */
export class Book {
  private readonly parts: Record<string, Uint8Array>;
  private readonly strings: string[];
  readonly sheetNames: string[];
  readonly printAreas: string[];
  /** Each as name=reference. */
  readonly definedNames: string[];

  constructor(path: string) {
    this.parts = unzipSync(readFileSync(path));
    const all = (part: string, pattern: RegExp) =>
      [...strFromU8(this.parts[part]).matchAll(pattern)].map((match) => match[1]);
    this.sheetNames = all('xl/workbook.xml', /<sheet [^>]*name="(\w+)"/g);
    this.printAreas = all('xl/workbook.xml', /name="_xlnm.Print_Area"[^>]*>([^<]+)/g);
    this.definedNames = all('xl/workbook.xml', /<definedName name="(?!_xlnm)([^<]+)/g).map(
      (entry) => entry.replace(/".*>/, '='),
    );
    this.strings = all('xl/sharedStrings.xml', /<si>(.*?)<\/si>/gs).map((item) =>
      item.replace(/<[^>]+>/g, ''),
    );
  }

  private part(sheet: string) {
    return `xl/worksheets/sheet${this.sheetNames.indexOf(sheet) + 1}.xml`;
  }

  xml(sheet: string) {
    return strFromU8(this.parts[this.part(sheet)]);
  }

  edit(sheet: string, change: (xml: string) => string) {
    const changed = change(this.xml(sheet));
    if (changed === this.xml(sheet)) throw new Error(`The edit left ${sheet} as it was`);
    this.parts[this.part(sheet)] = strToU8(changed);
    return this;
  }

  /** '' clears a cell. */
  type(sheet: string, values: Record<string, string | number>) {
    return this.edit(sheet, (xml) =>
      xml.replace(/<c r="(\w+)"[^>]*?(?:\/>|>.*?<\/c>)/g, (cell, address) => {
        const value = values[address];
        if (value === undefined) return cell;
        if (value === '') return `<c r="${address}"/>`;
        const content = typeof value === 'number' ? `><v>${value}</v>` : inlineText(value);
        return `<c r="${address}" ${content}</c>`;
      }),
    );
  }

  /** Replaces a sheet with the values of another workbook's. */
  paste(sheet: string, from: Book) {
    return this.edit(sheet, () =>
      from
        .xml(sheet)
        .replace(/ s="\d+"/g, '')
        .replace(/t="s"><v>(\d+)<\/v>/g, (_, index) => inlineText(from.strings[index])),
    );
  }

  /** By address. An error cell throws. */
  values(sheet: string): Record<string, string | number> {
    const cells = this.xml(sheet).matchAll(/<c r="(\w+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs);
    return Object.fromEntries(
      [...cells].map(([, address, attributes, content]) => {
        const text = content?.match(/<v>(.*?)<\/v>/s)?.[1] ?? '';
        const type = attributes.match(/ t="(\w+)"/)?.[1];
        if (type === 'e') throw new Error(`${sheet}!${address} is ${text}`);
        if (type === 's') return [address, unescaped(this.strings[text])];
        return [address, type === 'str' || text === '' ? unescaped(text) : Number(text)];
      }),
    );
  }

  save(path: string) {
    writeFileSync(path, zipSync(this.parts, { level: 1 }));
  }
}

/** In one run of LibreOffice, which is slow to start. */
export function recalculate<Name extends string>(folder: string, books: Record<Name, Book>) {
  const [profile, out] = [join(folder, 'profile'), join(folder, 'recalculated')];
  mkdirSync(join(profile, 'user'), { recursive: true });
  writeFileSync(join(profile, 'user/registrymodifications.xcu'), ALWAYS_RECALCULATE);
  const names = Object.keys(books) as Name[];
  const path = (parent: string, name: Name) => join(parent, `${name}.xlsx`);
  for (const name of names) books[name].save(path(folder, name));
  execFileSync('soffice', [
    `-env:UserInstallation=${pathToFileURL(profile)}`,
    ...['--headless', '--convert-to', 'xlsx', '--outdir', out],
    ...names.map((name) => path(folder, name)),
  ]);
  const results = names.map((name) => [name, new Book(path(out, name))]);
  return Object.fromEntries(results) as Record<Name, Book>;
}
