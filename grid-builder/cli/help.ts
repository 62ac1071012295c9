/** The layout of help: an example and the common options, with the rest behind --help-all. */
import { Command, Help, type Option } from 'commander';

const GREATEST_WIDTH = 100;
/** A longer term would squeeze every description, so its choices move to its own. */
const LONGEST_TERM = 32;

export const COMMAND_GROUPS = {
  risk: 'One-year risk:',
  grid: 'The quarterly grid and the Excel add-in:',
  pricing: 'Market prices:',
  deals: 'Deals and structuring:',
} as const;

/** What `--help` and the reference lead with. */
export interface Introduction {
  readonly group: keyof typeof COMMAND_GROUPS;
  readonly does: string;
  /** The words after the command's name. */
  readonly example: string;
  /** The flags that `--help` lists beside the required ones, without their dashes. */
  readonly common: readonly string[];
}

export type HelpRow = readonly [term: string, meaning: string];
export type HelpSection = readonly [title: string, rows: readonly HelpRow[]];

export const helpWidth = (): number =>
  Math.min(GREATEST_WIDTH, process.stdout.columns || GREATEST_WIDTH);

export class Subcommand extends Command {
  private showsAll = false;

  constructor(
    name: string,
    readonly introduction: Introduction,
  ) {
    super(name);
    this.description(introduction.does).helpGroup(COMMAND_GROUPS[introduction.group]);
    this.addOption(this.createOption('--help-all').hideHelp());
    this.on('option:help-all', () => {
      this.showsAll = true;
      this.help();
    });
  }

  get example(): string {
    return `tranchevar ${this.name()} ${this.introduction.example}`.trimEnd();
  }

  /** The arguments, then every flag under its group's title. */
  allSections(): HelpSection[] {
    const titleOf = (option: Option): string => option.helpGroupHeading ?? 'Options:';
    const options = this.listedOptions();
    return this.afterArguments(
      [...new Set(options.map(titleOf))].map((title) => [
        title,
        options.filter((option) => titleOf(option) === title).map(optionRow),
      ]),
    );
  }

  override helpInformation(): string {
    const common = this.commonOptions();
    const sections = this.showsAll
      ? this.allSections()
      : this.afterArguments([['Options:', common.map(optionRow)]]);
    const unlisted = this.showsAll ? 0 : this.listedOptions().length - common.length;

    const layout = Object.assign(new Help(), { helpWidth: helpWidth() });
    const paragraphs = [
      layout.boxWrap(this.description(), helpWidth()),
      `Example:\n  ${this.example}`,
      `Usage: ${layout.commandUsage(this)}`,
      ...formatSections(sections, layout),
      ...(unlisted > 0 ? [`Add --help-all to see ${unlisted} more.`] : []),
    ];
    return `${paragraphs.join('\n\n')}\n`;
  }

  private listedOptions(): Option[] {
    return this.options.filter(({ hidden }) => !hidden);
  }

  private commonOptions(): Option[] {
    return [
      ...this.options.filter(({ mandatory }) => mandatory),
      ...this.introduction.common.flatMap((name) =>
        this.options.filter((option) => option.long === `--${name}`),
      ),
    ];
  }

  private afterArguments(sections: HelpSection[]): HelpSection[] {
    const rows = this.registeredArguments.map((each): HelpRow => [each.name(), each.description]);
    return rows.length > 0 ? [['Arguments:', rows], ...sections] : sections;
  }
}

export function addCommand(program: Command, name: string, introduction: Introduction): Command {
  const command = new Subcommand(name, introduction).copyInheritedSettings(program);
  program.addCommand(command);
  return command;
}

function optionRow({ flags, long, description, mandatory, defaultValue }: Option): HelpRow {
  const choices = flags.length > LONGEST_TERM ? /<(.+\|.+)>/.exec(flags)?.[1].split('|') : null;
  const meaning = [
    description,
    choices && `(one of: ${choices.join(', ')})`,
    mandatory && '(required)',
    typeof defaultValue === 'string' && `(default: ${defaultValue})`,
  ];
  return [choices ? `${long} <choice>` : flags, meaning.filter(Boolean).join(' ')];
}

function formatSections(sections: readonly HelpSection[], layout: Help): string[] {
  const termWidth = Math.max(...sections.flatMap(([, rows]) => rows.map(([term]) => term.length)));
  return sections.map(([title, rows]) =>
    [
      title,
      ...rows.map(([term, meaning]) => layout.formatItem(term, termWidth, meaning, layout)),
    ].join('\n'),
  );
}
