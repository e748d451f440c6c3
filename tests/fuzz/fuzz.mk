# make fuzz TARGET=text|points|solve|images|calls [DURATION=600] needs cargo-fuzz. The corpus, and
# any input that shows a fault, are kept in build/fuzz.

TARGET := text
DURATION := 600
FUZZ := $(BUILD)/fuzz
FUZZ_CARGO = RUSTC_BOOTSTRAP=1 RUSTFLAGS="-L $(FUZZ)" $(CARGO) fuzz $(1) --fuzz-dir $(FUZZ) \
    --debug-assertions -O --codegen-units 16
.PHONY: fuzz fuzz-build

$(FUZZ)/Cargo.toml: tests/fuzz/manifest.toml
	install -D -m 644 $< $@

# Cargo does not see this archive change, so the target that links it is touched.
$(FUZZ)/libcalls.a: tests/fuzz/calls.c tests/fuzz/calls.py include/borderbasis.h $(FUZZ)/Cargo.toml
	PYTHONPATH=ffi-tests $(PYTHON) tests/fuzz/calls.py >$(FUZZ)/calls.inc
	$(CC) -O1 -g $(WARNINGS) -fPIC -I$(INCLUDE_DIR) -I$(FUZZ) -c $< -o $(FUZZ)/calls.o
	$(AR) rcs $@ $(FUZZ)/calls.o && touch tests/fuzz/calls.rs

fuzz-build: $(FUZZ)/libcalls.a
	$(call FUZZ_CARGO,build)

fuzz: $(FUZZ)/libcalls.a
	mkdir -p $(FUZZ)/corpus/$(TARGET)
	$(PYTHON) tests/fuzz/seeds.py $(TARGET) $(FUZZ)/corpus/$(TARGET)
	$(call FUZZ_CARGO,run) $(TARGET) -- -max_total_time=$(DURATION) -timeout=30 -max_len=1024
