import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { manifestFor, parseSiteUrl } from '../../grid-builder/site/manifest';

const SITE = 'https://example.com/risk/';

/** The parser keeps children in document order, and marks attributes with @. */
function parse(xml: string) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const options = { ignoreAttributes: false, attributeNamePrefix: '@', htmlEntities: true };
  const app = new XMLParser(options).parse(xml).OfficeApp;
  const host = app.VersionOverrides.Hosts.Host;
  return { app, host, functions: host.AllFormFactors.ExtensionPoint };
}
const children = (element: object) => Object.keys(element).filter((key) => !key.startsWith('@'));
const values = (xml: string, attribute: string) =>
  [...xml.matchAll(new RegExp(` ${attribute}="(.*?)"`, 'g'))].map(([, value]) => value);

describe.each([undefined, 'risk'])('with namespace %s', (namespace) => {
  const xml = manifestFor(SITE, namespace);

  test('elements are in the order that the schema requires', () => {
    const { app, host, functions } = parse(xml);
    expect(children(app).join(' ')).toBe(
      'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl ' +
        'SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
    );
    expect(children(host)).toEqual(['Runtimes', 'AllFormFactors', 'DesktopFormFactor']);
    expect(children(functions)).toEqual([
      'Script',
      'Page',
      'Metadata',
      ...(namespace ? ['Namespace'] : []),
    ]);
    expect(children(app.VersionOverrides.Resources).join(' ')).toBe(
      'bt:Images bt:Urls bt:ShortStrings bt:LongStrings',
    );
  });

  test('the functions and the pane share one long-lived runtime', () => {
    const { app, host, functions } = parse(xml);
    const { FunctionFile, ExtensionPoint } = host.DesktopFormFactor;
    const { Action } = ExtensionPoint.OfficeTab.Group.Control;
    const users = [
      host.Runtimes.Runtime,
      functions.Page.SourceLocation,
      FunctionFile,
      Action.SourceLocation,
    ];
    expect(users.map((element) => element['@resid'])).toEqual(Array(4).fill('Page.Url'));
    expect(host.Runtimes.Runtime['@lifetime']).toBe('long');
    expect(children(Action)).not.toContain('TaskpaneId');
    expect(app.Requirements.Sets.Set).toEqual({ '@Name': 'SharedRuntime', '@MinVersion': '1.1' });
  });

  test('every resid resolves, and every resource is used', () => {
    const declared = values(xml.slice(xml.indexOf('<Resources>')), 'id');
    expect([...new Set(values(xml, 'resid'))].sort()).toEqual(declared.sort());
  });

  test("every address is the site's", () => {
    const addresses = values(xml, 'DefaultValue').filter((value) => value.includes('://'));
    expect(addresses).toHaveLength(10);
    expect(addresses.filter((address) => !address.startsWith(SITE))).toEqual([]);
  });
});

test('a namespace is put in capitals, and a malformed one refused', () => {
  expect(manifestFor(SITE, 'risk')).toContain('<bt:String id="Namespace" DefaultValue="RISK"/>');
  for (const namespace of ['', '1A', 'A B', 'A"', 'A.']) {
    expect(() => manifestFor(SITE, namespace)).toThrow('--namespace cannot be');
  }
});

test('an address with special characters survives', () => {
  const url = parseSiteUrl("https://example.com/R&D's $& tools");
  expect(parse(manifestFor(url)).app.DefaultSettings.SourceLocation['@DefaultValue']).toBe(
    "https://example.com/R&D's%20$&%20tools/index.html",
  );
});

test.each([
  ['https://example.com', 'https://example.com/'],
  ['https://Example.com:8443/a/b//', 'https://example.com:8443/a/b/'],
])('%s is the folder %s', (typed, folder) => {
  expect(parseSiteUrl(typed)).toBe(folder);
});

test.each([
  ['example.com', 'is not an address'],
  ['http://example.com', 'must start with https://'],
  ['https://me:secret@example.com', 'user name or password'],
  ['https://example.com/?a=1', '? or #'],
  ['https://example.com/index.html', 'names a file'],
])('%s is refused', (typed, cause) => {
  expect(() => parseSiteUrl(typed)).toThrow(cause);
});
