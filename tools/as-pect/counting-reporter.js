/** Counts the tests that ran, over all spec files. */
export default {
  testsRun: 0,
  onEnter() {},
  onExit() {},
  onFinish(context) {
    this.testsRun += context.testRunCount;
  },
};
