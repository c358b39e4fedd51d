import type { Abroad, Countries } from '../country.js';
import { Chooser } from './choose.js';
import { Survey } from './survey.js';
import { Totals } from './totals.js';

/** All that is worked out about the countries of a source, or of a batch of its parts. Nothing is until it is asked for. */
export class Whereabouts {
  private madeSurvey: Survey | undefined;
  private madeChooser: Chooser | undefined;

  constructor(
    private readonly countries: Countries,
    private readonly getText: () => string,
    private readonly totals?: Totals,
  ) {}

  /** Undefined if the caller left no choice. */
  get chooser(): Chooser | undefined {
    const { abroad } = this.countries;
    return abroad && (this.madeChooser ??= this.chooserFor(abroad));
  }

  /** One that may choose any country, to say what else a number could be. */
  adviser(): Chooser {
    return this.chooserFor({ listed: this.countries.abroad?.listed ?? [], isAuto: true });
  }

  survey(): Survey {
    return (this.madeSurvey ??= new Survey(this.getText(), this.totals ?? new Totals()));
  }

  private chooserFor(abroad: Abroad): Chooser {
    return new Chooser(this.countries.country, abroad, this.survey());
  }
}
