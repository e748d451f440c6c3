# Macaulay2: the package BorderBases, with a copy of the shared library among its auxiliary files.
# recorder.so needs no path to that copy, which the package has always opened before.

TESTS += test-macaulay2
.PHONY: install-macaulay2 uninstall-macaulay2 test-macaulay2

M2 := M2 -q --stop --silent --no-readline
MACAULAY2_BUILD := $(BUILD)/macaulay2
# Macaulay2 reads the directory from the environment, which spares it all quoting.
MACAULAY2_RUN = BORDERBASIS_PREFIX="$$(realpath -ms "$(DESTDIR)$(MACAULAY2_PREFIX)")/" $(M2) -e

# Unless a prefix is given, it is the user's own, where needsPackage looks without being told.
ifeq ($(origin PREFIX),file)
MACAULAY2_PREFIX = $(shell $(M2) -e 'print(applicationDirectory() | "local"); exit 0')
else
MACAULAY2_PREFIX = $(PREFIX)
endif

install-macaulay2: $(SHARED_LIBRARY)
	@rm -rf $(MACAULAY2_BUILD) && mkdir -p $(MACAULAY2_BUILD)
	cp -R bindings/macaulay2/BorderBases{,.m2} $(MACAULAY2_BUILD)
	cp $(LIBRARY_DIR)/$(SONAME) $(MACAULAY2_BUILD)/BorderBases
	$(CC) $(CFLAGS) $(WARNINGS) -shared -fPIC -I$(INCLUDE_DIR) -o $(MACAULAY2_BUILD)/BorderBases/recorder.so \
	    bindings/macaulay2/recorder.c -L$(LIBRARY_DIR) -lborderbasis
	$(MACAULAY2_RUN) 'installPackage("BorderBases", FileName => "$(MACAULAY2_BUILD)/BorderBases.m2", InstallPrefix => getenv "BORDERBASIS_PREFIX", RerunExamples => true, RemakeAllDocumentation => true); exit 0'

uninstall-macaulay2:
	$(MACAULAY2_RUN) 'uninstallPackage("BorderBases", InstallPrefix => getenv "BORDERBASIS_PREFIX"); exit 0'

test-macaulay2: library
	+@if command -v M2 >/dev/null; then VERSION=$(VERSION) bash bindings/macaulay2/tests/run.sh; else $(call skip,macaulay2,M2); fi
