// The main thread's end of the panel.
import type { FromPanel, Question, ToPanel } from './messages.js';

export class PanelLink {
  private readonly waiting = new Map<FromPanel['ask'], (answer: unknown) => void>();
  private readonly ready = this.answerTo('ready');

  constructor() {
    figma.showUI(__html__, { width: 640, height: 520, themeColors: true });
    figma.ui.onmessage = ({ ask, answer }: FromPanel) => this.waiting.get(ask)?.(answer);
  }

  async send(message: ToPanel): Promise<void> {
    await this.ready;
    figma.ui.postMessage(message);
  }

  async ask(question: Question): Promise<unknown> {
    const answer = this.answerTo(question.ask);
    await this.send(question);
    return answer;
  }

  private answerTo(ask: FromPanel['ask']): Promise<unknown> {
    return new Promise((resolve) => this.waiting.set(ask, resolve));
  }
}
