import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { InputError } from '../../../src/credit/input-error';
import { GRID_INDEX_PATH, gridPath, type PublishedGrid } from '../../../src/grid/published';
import { counted } from '../../../src/report/figure-text';
import { warn } from '../../cli/terminal';
import type { SiteFlags } from '../../commands/site';
import { BUILD_FILES } from '../../io/build-files';
import { sha256 } from '../../io/checksums';
import { readGridFile } from '../../io/grid-file';
import { assertLabelIsUnpublished, readEarlierGrids } from '../../site/earlier-grids';
import { manifestFor, parseSiteUrl } from '../../site/manifest';
import { readAddinFiles } from '../../site/package-files';
import { addinFiles, gridFiles } from '../../site/site-files';
import type { Entry } from '../entry';
import { type Input, readInput } from '../inputs';
import type { LastQuarter } from '../last-quarter';
import { readSection } from '../section';
import type { Planner } from '../step';

const SITE = 'site';

/** The grids that workbooks may be pinned to, which the new site must keep. */
interface Earlier {
  readonly grids: readonly PublishedGrid[];
  /** By their paths on the site. */
  readonly files: Readonly<Record<string, Input>>;
}

export const planSite: Planner = ({ last, command }, entry) => {
  if (!entry) return { leftOut: 'No address is given as site.' };
  const section = readSection(entry, { command: command('site'), main: 'url', own: ['earlier'] });
  const { url: typed, namespace } = section.flags as SiteFlags;
  const url = entry.parse(() => parseSiteUrl(typed));
  const manifest = entry.parse(() => manifestFor(url, namespace));
  const earlier = earlierSite(section.own.earlier, last);
  return {
    inputs: Object.values(earlier.files),
    options: [manifest, earlier.grids, Object.values(readAddinFiles()).map(sha256)],
    needs: [BUILD_FILES.grid],
    make: async (pathOf) => {
      const grid = readGridFile(pathOf(BUILD_FILES.grid));
      assertLabelIsUnpublished(grid, earlier.grids);
      const files = Object.entries({
        ...(await addinFiles(url, namespace)),
        ...Object.fromEntries(
          Object.entries(earlier.files).map(([path, { bytes }]) => [path, bytes]),
        ),
        ...gridFiles(grid, earlier.grids),
      });
      const kept = earlier.grids.filter(({ grid_id }) => grid_id !== grid.grid_id).length;
      return {
        verdict: `Copy site/ to ${url}${kept > 0 ? `, with its ${counted(kept, 'earlier grid')}` : ''}`,
        files: Object.fromEntries(files.map(([path, content]) => [`${SITE}/${path}`, content])),
      };
    },
  };
};

function earlierSite(entry: Entry | undefined, last: LastQuarter | null): Earlier {
  const role = 'earlier grid';
  if (entry) {
    const folder = entry.path();
    return entry.parse(() => {
      const earlier = gridsIn(folder, (name) => {
        const path = posix.join(folder, name);
        return existsSync(path) ? readInput(role, path) : null;
      });
      if (earlier.grids.length > 0) return earlier;
      throw new InputError(`${folder} holds no site's grids.`, "Name the earlier site's folder.");
    });
  }
  if (!last) return { grids: [], files: {} };
  if (last.find(role, `${SITE}/${GRID_INDEX_PATH}`)) {
    return gridsIn(posix.join(last.folder, SITE), (name) => last.find(role, `${SITE}/${name}`));
  }
  warn(
    `${last.folder} has no site, so the new one lists no earlier grid. If workbooks are pinned to one, name the published site's folder as earlier, under site.`,
  );
  return { grids: [], files: {} };
}

function gridsIn(folder: string, find: (name: string) => Input | null): Earlier {
  const grids = readEarlierGrids(folder);
  const files = [GRID_INDEX_PATH, ...grids.map(({ grid_id }) => gridPath(grid_id))]
    .map((name) => [name, find(name)] as const)
    .filter((pair): pair is [string, Input] => pair[1] !== null);
  return { grids, files: Object.fromEntries(files) };
}
