# Singular: a dynamic module with the library linked in, and markedbb.lib, which loads it.

TESTS += test-singular test-second-singular
.PHONY: singular install-singular uninstall-singular test-singular test-second-singular

# A module fits only the Singular whose headers it was compiled with, so each has its own folder.
SINGULAR_BUILD := $(BUILD)/singular/$(firstword $(shell \
    { pkg-config --modversion Singular; pkg-config --cflags Singular; } 2>/dev/null | cksum))
SINGULAR_MODULE := $(SINGULAR_BUILD)/markedbbcore.so
SINGULAR_OBJECTS := $(patsubst bindings/singular/src/%.cc,$(SINGULAR_BUILD)/%.o,$(wildcard bindings/singular/src/*.cc))
# As system headers, Singular's are exempt from the warnings.
SINGULAR_CFLAGS = -DDYNAMIC_VERSION $(patsubst -I%,-isystem %,$(shell pkg-config --cflags Singular))
SINGULAR_LIB_DIR = $(DATADIR)/singular/LIB
SINGULAR_MODULE_DIR = $(LIBDIR)/singular/MOD

# Unless a prefix is given, it is Singular's own, where LIB looks without being told.
ifeq ($(origin PREFIX),file)
install-singular uninstall-singular: PREFIX = $(shell pkg-config --variable=prefix Singular)
endif

singular: $(SINGULAR_MODULE)

$(SINGULAR_BUILD)/%.o: bindings/singular/src/%.cc $(wildcard bindings/singular/src/*.h) include/borderbasis.h
	@pkg-config --exists Singular || { echo "Singular's headers are missing (Debian: libsingular4-dev)." >&2; false; }
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(CFLAGS) $(WARNINGS) -fPIC -fvisibility=hidden $(SINGULAR_CFLAGS) -I$(INCLUDE_DIR) -c -o $@ $<

$(SINGULAR_MODULE): $(SINGULAR_OBJECTS) $(STATIC_LIBRARY)
	$(CXX) -shared -o $@ $(SINGULAR_OBJECTS) $(LINK_STATIC) -Wl,--exclude-libs,ALL -Wl,--as-needed \
	    $(shell pkg-config --libs Singular)

install-singular: $(SINGULAR_MODULE)
	install -D -m 755 $< "$(DESTDIR)$(SINGULAR_MODULE_DIR)/markedbbcore.so"
	@text=$$(<bindings/singular/markedbb.lib); directory=$$(realpath -ms "$(SINGULAR_MODULE_DIR)"); \
	text=$${text/@VERSION@/$(VERSION)}; text=$${text/@MODULEDIR@/"$$directory"}; \
	$(call install-text,text,$(SINGULAR_LIB_DIR)/markedbb.lib)
	@echo 'In Singular: LIB "$(SINGULAR_LIB_DIR)/markedbb.lib";'

uninstall-singular:
	rm -f "$(DESTDIR)$(SINGULAR_MODULE_DIR)/markedbbcore.so" "$(DESTDIR)$(SINGULAR_LIB_DIR)/markedbb.lib"

test-singular: library
	+@if command -v Singular >/dev/null && pkg-config --exists Singular; \
	then bash bindings/singular/tests/run.sh; else $(call skip,singular,Singular and its headers); fi

# SECOND_SINGULAR is the prefix of another version. Few machines have two, so this skip is allowed
# even where skips are forbidden. A prefix that holds no Singular is an error.
test-second-singular: library
	+@prefix="$(SECOND_SINGULAR)"; \
	if [ -z "$$prefix" ]; then $(call skip,a second Singular,SECOND_SINGULAR); exit 0; fi; \
	prefix=$$(realpath -ms "$$prefix"); \
	for file in bin/Singular lib/pkgconfig/Singular.pc; do \
	    test -e "$$prefix/$$file" || { echo "FAILED: SECOND_SINGULAR has no $$prefix/$$file" >&2; exit 1; }; \
	done; \
	SINGULAR="$$prefix/bin/Singular" PKG_CONFIG_PATH="$$prefix/lib/pkgconfig" bash bindings/singular/tests/run.sh
