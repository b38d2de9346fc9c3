/* What the running case has come to, and what its end must undo. */
static struct {
  int has_mismatch, is_refused, is_skipped;
  char *outcome;
  jmp_buf way_out;
  void (*undo[8])(void);
  int undo_count;
} current;

static int exit_code;

static void *resized(void *block, size_t bytes) {
  block = realloc(block, bytes);
  if (!block) {
    puts("Out of memory.");
    exit(2);
  }
  return block;
}

/* The actions run last to first, however the case ends. */
static void at_end(void (*action)(void)) {
  current.undo[current.undo_count++] = action;
}

static void refuse(void) {
  current.is_refused = 1;
  longjmp(current.way_out, 1);
}

static void check(HRESULT result, const char *call) {
  if (SUCCEEDED(result)) return;
  printf("  %.*s returned 0x%08lx\n", (int)strcspn(call, "("), call, (unsigned long)result);
  refuse();
}

/* For a call that is valid. If it fails, so does the case. */
#define CHECK(call) check(call, #call)

static void skip(const char *lacked) {
  printf("  the implementation lacks %s\n", lacked);
  current.is_skipped = 1;
  longjmp(current.way_out, 1);
}

static void skip_without_device(HRESULT result) {
  printf("  creating a device returned 0x%08lx\n", (unsigned long)result);
  if (!exit_code) exit_code = 2;
  skip("a device");
}

static void observed(const char *outcome) {
  size_t bytes = strlen(outcome) + 1;
  current.outcome = memcpy(resized(NULL, bytes), outcome, bytes);
}

static int device_is_lost;

/* The table that was read last. */
static struct {
  char *chars;
  size_t length;
} text;

static const char *put(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  size_t added = (size_t)vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  text.chars = resized(text.chars, text.length + added + 1);
  va_start(arguments, format);
  vsnprintf(text.chars + text.length, added + 1, format, arguments);
  va_end(arguments);
  text.length += added;
  return text.chars;
}

static const char *number_text(unsigned long number) {
  text.length = 0;
  return put("%lu", number);
}

static int same(const char *actual, const char *expected) {
  return strcmp(actual, expected) == 0;
}

static void expect(int line, const char *table, const char *actual, const char *expected) {
  if (same(actual, expected)) return;
  printf("  line %d, %s:\n    expected %s\n    actual   %s\n", line, table, expected, actual);
  current.has_mismatch = 1;
}

static void show(const char *table, const char *actual) {
  printf("  %s: %s\n", table, actual);
}

typedef struct {
  const char *id;
  void (*run)(void);
  /* An open question has outcomes in place of expectations. */
  int is_open;
} Case;

static void run_and_clean_up(const Case *test) {
  if (!setjmp(current.way_out)) test->run();
  while (current.undo_count > 0) current.undo[--current.undo_count]();
}

static const char *verdict_of(const Case *test) {
  run_and_clean_up(test);
  if (current.is_skipped) return "skip";
  if (!test->is_open) return current.is_refused || current.has_mismatch ? "fail" : "pass";
  text.length = 0;
  return put("observed %s", current.is_refused ? "refused" : current.outcome ? current.outcome : "other");
}

static void report(const Case *test, const char *verdict) {
  printf("%s: %s\n", test->id, verdict);
  fflush(stdout);
  if (same(verdict, "fail")) exit_code = 1;
}

static const Case *running;

static LONG WINAPI name_the_crash(EXCEPTION_POINTERS *crash) {
  printf("Exception 0x%08lx during %s. No further case can run.\n", crash->ExceptionRecord->ExceptionCode, running->id);
  fflush(stdout);
  return EXCEPTION_CONTINUE_SEARCH;
}

static void run_in_turn(const Case *tests, size_t count) {
  running = tests;
  SetUnhandledExceptionFilter(name_the_crash);
  for (size_t i = 0; i < count; i++) {
    if (device_is_lost) {
      puts("The device is lost. No further case can run.");
      exit(1);
    }
    running = &tests[i];
    report(running, verdict_of(running));
    free(current.outcome);
    memset(&current, 0, sizeof current);
  }
}
