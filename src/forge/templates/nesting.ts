// `<< >>` and `<% %>` stand for Jinja that is meant for the built element. They go through the forge's own template as
// stand-ins that no entity can guess, and come out as `{{ }}` and `{% %}`. With one more bracket they wait for the next
// forge inside.

/** It flanks each tag that comes out. To Jinja it is a comment, and a forge inside drops it. */
const MARK = '{#uix#}';
const STAND_IN = `\ue002${String(Math.random()).slice(2)}\ue003`;
const ANY_STAND_IN = new RegExp(`${STAND_IN}(\\d)`, 'g');

interface Brackets {
  open: string;
  close: string;
}

interface Exchange {
  typed: string;
  comesOut: string;
}

const deeper = ({ open, close }: Brackets): Brackets => ({
  open: open.charAt(0) + open,
  close: close + close.charAt(1),
});

const exchanging = (typed: Brackets, comesOut: Brackets): Exchange[] => [
  { typed: typed.open, comesOut: comesOut.open },
  { typed: typed.close, comesOut: comesOut.close },
];

export const withoutMarks = (text: string): string => text.replaceAll(MARK, '');

export class Nesting {
  private readonly pairs: Brackets[];
  /** The longer brackets come first, as they hold the shorter ones. */
  private readonly exchanges: Exchange[];

  /** `signs` is the option `template_nesting`, such as `<<>>`. */
  constructor(signs: string) {
    const output = { open: signs.slice(0, 2), close: signs.slice(2) };
    const statement = { open: `${signs.charAt(0)}%`, close: `%${signs.charAt(3)}` };
    this.pairs = [output, statement];
    this.exchanges = [
      ...exchanging(deeper(output), output),
      ...exchanging(deeper(statement), statement),
      ...exchanging(statement, { open: `${MARK}{%`, close: `%}${MARK}` }),
      ...exchanging(output, { open: `${MARK}{{`, close: `}}${MARK}` }),
    ];
  }

  isUsedIn(text: string): boolean {
    return this.pairs.some(({ open, close }) => text.includes(open) && text.includes(close));
  }

  setAside(template: string): string {
    return this.exchanges.reduce((text, { typed }, index) => text.replaceAll(typed, STAND_IN + index), template);
  }

  restore(result: string): string {
    return result.replace(ANY_STAND_IN, (_standIn, index: string) => this.exchanges[Number(index)]?.comesOut ?? '');
  }
}
