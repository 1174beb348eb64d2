import { Failure, failureOf } from "../failure";
import { asksForPause, type HttpResponse, isSuccess } from "../net/network";
import { statusFailure, type WebClient } from "../net/web-client";

const MOST_REFUSALS = 5;

/** An answer that is no success. A failure to answer at all has no status. */
export class Refusal extends Failure {
  readonly status: number;

  constructor(response: HttpResponse) {
    const { code, message } = statusFailure(response);
    super(code, message);
    this.status = response.status;
  }
}

/** The requests to one site, one at a time, so that a `Retry-After` holds up all of them. */
export class Visit {
  private refusals = 0;

  constructor(private readonly web: WebClient) {}

  /** Asks for what the site may well not have, or not show. It throws only when the visit has to end. */
  async probe(url: string): Promise<HttpResponse | Failure> {
    const answer = await this.web.send(url).catch((error: unknown) => failureOf(error));
    if (answer instanceof Failure) {
      if (answer.code === "cancelled") throw answer;
      return answer;
    }
    // The client has waited as long as it may, and the site still wants a pause.
    if (asksForPause(answer)) throw statusFailure(answer);
    return isSuccess(answer) ? answer : new Refusal(answer);
  }

  /** Asks for what the site has listed. Too many refusals in a row end the visit. */
  async fetch(url: string): Promise<HttpResponse | Failure> {
    const answer = await this.probe(url);
    const refused = answer instanceof Failure && /^(?:blocked|network|timed_out)$/.test(answer.code);
    this.refusals = refused ? this.refusals + 1 : 0;
    if (refused && this.refusals >= MOST_REFUSALS) {
      throw new Failure(
        answer.code,
        `Larder stopped after ${MOST_REFUSALS} failed requests in a row; run the import again for the rest. ${answer.message}`,
      );
    }
    return answer;
  }
}
