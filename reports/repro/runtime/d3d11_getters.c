/* The outputs of the latest getter under test. */
static struct {
  Output rtvs, dsv, uavs;
} returned;

static long references_of(IUnknown *object) {
  IUnknown_AddRef(object);
  return (long)IUnknown_Release(object);
}

static long times_in(const Output *out, const void *pointer) {
  long times = 0;
  for (UINT i = 0; i < out->count; i++) times += out->slots[i] == pointer;
  return times;
}

static void before_getter(void) {
  output(&returned.rtvs, 0);
  output(&returned.dsv, 0);
  output(&returned.uavs, 0);
  for (Object *view = objects.items; view != objects.items + objects.count; view++) {
    if (view->is_view && !view->is_released) view->references = references_of(view->pointer);
  }
}

/* Gives back only the references that the getter really added. */
static void after_getter(void) {
  for (Object *view = objects.items; view != objects.items + objects.count; view++) {
    long times = times_in(&returned.rtvs, view->pointer) + times_in(&returned.dsv, view->pointer) +
                 times_in(&returned.uavs, view->pointer);
    int is_alive = view->is_view && (!view->is_released || times > 0);
    view->added_references = is_alive ? references_of(view->pointer) - view->references : 0;
    for (long i = 0; i < times && i < view->added_references; i++) IUnknown_Release(view->pointer);
  }
}

static const char *returned_slots(const Output *out) {
  return slots_text(out, 1);
}

static const char *returned_dsv(void) {
  return returned.dsv.count ? name_of(returned.dsv.slots[0]) : "not returned";
}

static int is_overrun(const Output *out) {
  for (size_t i = out->count; i < ARRAYSIZE(out->slots); i++) {
    if (out->slots[i] != JUNK) return 1;
  }
  return 0;
}

static const char *returned_overrun(void) {
  int wrote_past = is_overrun(&returned.rtvs) || is_overrun(&returned.dsv) || is_overrun(&returned.uavs);
  return wrote_past ? "wrote past an array" : "none";
}

static const char *added_references(void) {
  text.length = 0;
  put("{");
  for (Object *view = objects.items; view != objects.items + objects.count; view++) {
    if (view->added_references) put("%s%s: %ld", text.length > 1 ? ", " : "", view->name, view->added_references);
  }
  return put("}");
}
