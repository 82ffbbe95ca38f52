/** Runs in the page. Each time is from the event until the page has changed and been laid out. */
export function installDriver() {
  const player = document.querySelector('.player');
  const box = player.querySelector('input');
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

  function set(input, value) {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  async function timed(act, isDone) {
    await frame();
    const began = performance.now();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => isDone() && resolve(observer.disconnect()));
      observer.observe(player, { attributes: true });
      act();
    });
    player.getBoundingClientRect();
    return performance.now() - began;
  }

  function number(length, seed) {
    return Array.from({ length }, () => 1 + ((seed = (seed * 48271) % 2147483647) % 9)).join('');
  }

  const goTo = (step) =>
    timed(
      () => set(player.querySelector('[type=range]'), step),
      () => player.dataset.step === String(step),
    );

  window.driver = {
    async enter(digits, seed) {
      set(box, `${number(digits, 2 * seed + 1)} * ${number(digits, 2 * seed + 2)}`);
      await frame();
      return timed(
        () => press(box, 'Enter'),
        () => player.ariaBusy === 'false',
      );
    },
    async finish() {
      await timed(
        () => press(player, 'End'),
        () => player.dataset.result,
      );
      return {
        last: Number(player.dataset.step),
        value: player.dataset.result,
        factors: box.value.split(' * '),
      };
    },
    async stepAround(step) {
      while (Number(player.querySelector('[type=range]').max) < step) await frame();
      await goTo(step);
      const times = [];
      for (const key of [...Array(30).fill('ArrowRight'), ...Array(30).fill('ArrowLeft')]) {
        const from = player.dataset.step;
        times.push(
          await timed(
            () => press(player, key),
            () => player.dataset.step !== from,
          ),
        );
      }
      return times;
    },
    async jump(steps) {
      const times = [];
      for (const step of steps) times.push(await goTo(step));
      return times;
    },
  };
}
