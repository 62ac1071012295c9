/** What precedes a function's name on this site: "RISK.", or nothing. Only the manifest knows. */
export async function functionPrefix(): Promise<string> {
  const request = { cache: 'no-cache', signal: AbortSignal.timeout(15_000) } as const;
  const text = await fetch('manifest.xml', request)
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '');
  const manifest = new DOMParser().parseFromString(text, 'text/xml');
  if (!manifest.querySelector('OfficeApp')) {
    throw new Error(
      "The site's manifest.xml, which names the functions, did not download. " +
        'Check the connection, then try again.',
    );
  }
  const namespace = manifest.querySelector('String[id=Namespace]')?.getAttribute('DefaultValue');
  return namespace ? `${namespace}.` : '';
}
