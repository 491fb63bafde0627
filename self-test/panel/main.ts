// Answers what only a panel can know, then shows the report.
import type { FromPanel, Question, ToPanel } from '../messages.js';

const post = (pluginMessage: FromPanel): void => parent.postMessage({ pluginMessage }, '*');

function workerAnswers(): Promise<unknown> {
  return new Promise((resolve) => {
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(true)'], { type: 'text/javascript' })));
    worker.onmessage = worker.onerror = ({ type }: Event) => {
      worker.terminate();
      resolve(type === 'message');
    };
  });
}

async function answer(question: Question): Promise<unknown> {
  switch (question.ask) {
    case 'bytes':
      return question.bytes;
    case 'worker':
      return workerAnswers();
    case 'theme':
      return getComputedStyle(document.body).getPropertyValue('--figma-color-bg') !== '';
    case 'storage':
      return localStorage.length >= 0;
  }
}

const report = document.querySelector('textarea')!;

document.querySelector('button')!.onclick = () => {
  report.select();
  // A plugin's frame is not granted the newer clipboard API.
  document.execCommand('copy');
};

onmessage = async ({ data }: MessageEvent<{ pluginMessage?: ToPanel } | null>) => {
  const message = data?.pluginMessage;
  if (!message) return;
  if ('report' in message) report.value = message.report;
  else post({ ask: message.ask, answer: await answer(message).catch(() => false) });
};

post({ ask: 'ready' });
