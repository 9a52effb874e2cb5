# make            build build/netaug-tui and the man pages
# make deps       install the missing Debian or Ubuntu packages
# make run        open a sample
# make test       run the unit, command-line and screen tests
# make lint       check the format and the direction of includes, and run clang-tidy
# make install    install under DESTDIR and PREFIX; make uninstall takes it away
# make dist, deb  pack the sources, or a Debian package, into build/
# make release    try the tarball and the package, built from a clone with clang
# make corpus     compare with the reference answers in DATA
# make bench      measure against other tools on the files in DATA
# make fuzz       run each parser's libFuzzer target for FUZZ_SECONDS; ONLY="gml dot" picks some
# SANITIZE=address,undefined (or thread) builds and tests under build/<sanitizers>.

VERSION := 1.0
PREFIX ?= /usr/local
# Some shells leave the tilde of PREFIX=~/.local to us.
override PREFIX := $(patsubst ~/%,$(HOME)/%,$(PREFIX))
comma := ,
BUILD ?= build$(if $(SANITIZE),/$(subst $(comma),-,$(SANITIZE)))
DATA ?= ../shared
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

BUILD_PACKAGES := build-essential pkg-config libncurses-dev libreadline-dev libcairo2-dev \
	libpango1.0-dev libpng-dev libglpk-dev libjansson-dev libexpat1-dev libcsv-dev zlib1g-dev \
	fonts-dejavu-core lowdown
TEST_PACKAGES := libcmocka-dev libigraph-dev tmux python3 python3-networkx python3-igraph \
	python3-pil graphviz glpk-utils poppler-utils parallel
LINT_PACKAGES := clang-format clang-tidy
BENCH_PACKAGES := coinor-cbc python3-matplotlib liblemon-dev time
FUZZ_PACKAGES := clang libclang-rt-dev
RELEASE_PACKAGES := clang git zsh groff-base
goal = $(filter $1,$(MAKECMDGOALS))
PACKAGES := $(BUILD_PACKAGES) $(if $(call goal,run all install deb),,$(TEST_PACKAGES)) \
	$(if $(call goal,lint),$(LINT_PACKAGES)) $(if $(call goal,bench),$(BENCH_PACKAGES)) \
	$(if $(call goal,fuzz),$(FUZZ_PACKAGES)) $(if $(call goal,release),$(RELEASE_PACKAGES))

# Asked for on first use, which is after `deps` has run.
once = $(eval $1 := $$(shell pkg-config $2))$($1)
LIBRARIES := ncursesw readline pangocairo jansson expat zlib libpng
LIBRARY_FLAGS = $(call once,LIBRARY_FLAGS,--cflags-only-I $(LIBRARIES))
LIBRARY_LIBS = $(call once,LIBRARY_LIBS,--libs $(LIBRARIES))
TEST_FLAGS = $(call once,TEST_FLAGS,--cflags-only-I cmocka igraph)
TEST_LIBS = $(call once,TEST_LIBS,--libs cmocka igraph)
ENGINE_LIBS := -lglpk -lcsv -lm -pthread

CFLAGS ?= $(if $(SANITIZE),-O1,-O3) -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes $(WERROR)
SANITIZERS := $(if $(SANITIZE),-fsanitize=$(SANITIZE) -fno-sanitize-recover=all -fno-omit-frame-pointer)
# No fused multiply-add: a seed must give the same run on every processor.
LANGUAGE = -std=c11 -ffp-contract=off -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -Isrc -I. \
	$(patsubst -I%,-isystem %,$(LIBRARY_FLAGS))
TEST_LANGUAGE = $(patsubst -I%,-isystem %,$(TEST_FLAGS))
# Linked into the program, gcc's sanitizers start a third sooner; the tests start it a thousand times.
STATIC_SANITIZERS := $(if $(and $(findstring address,$(SANITIZE)),$(filter cc gcc,$(CC))),-static-libasan -static-libubsan)
LINK = $(CC) $(CFLAGS) $(SANITIZERS) $(STATIC_SANITIZERS) $(LDFLAGS) -o $@ $^ $(LIBRARY_LIBS) $(ENGINE_LIBS)

sources = $(sort $(shell find $1 -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/%.o,$(call sources,$1))
PROGRAM := $(BUILD)/netaug-tui
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(call sources,tests/unit))
PAGES := $(patsubst man/%.md,build/man/%,$(wildcard man/*.[157].md))
CODE := $(sort $(shell find src render ui tests -name '*.[ch]'))
SUBMAKE = $(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all deps run test test-programs lint tidy format corpus bench fuzz clean \
	install uninstall dist deb release
.SECONDARY:
.DELETE_ON_ERROR:

all: $(PROGRAM) $(if $(call goal,deps)$(shell command -v lowdown),$(PAGES))

$(PROGRAM): $(call objects,ui render src)
	@echo "link $@"
	@$(LINK)

$(BUILD)/tests/unit/%: $(BUILD)/tests/unit/%.o $(call objects,tests/support render src)
	@echo "link $@"
	@$(LINK) $(TEST_LIBS)

$(BUILD)/tests/fuzz/load: $(BUILD)/tests/fuzz/load.o $(BUILD)/tests/support/memory.o \
		$(BUILD)/src/augment/solution.o $(call objects,src/base src/graph src/formats)
	@echo "link $@"
	@$(LINK) -fsanitize=fuzzer

$(BUILD)/tests/%.o: LANGUAGE += $(TEST_LANGUAGE)
$(BUILD)/%.o: %.c Makefile | $(call goal,deps)
	@mkdir -p $(@D)
	@echo "compile $<"
	@$(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) $(WARNINGS) $(SANITIZERS) -MMD -MP -c -o $@ $<

build/man/%: man/%.md man/finish.awk Makefile | $(call goal,deps)
	@mkdir -p $(@D)
	@lowdown -s -Tman --out-no-smarty --parse-no-super \
		-M title=$(basename $*) -M section=$(subst .,,$(suffix $*)) \
		-M source="netaug-tui $(VERSION)" -o $@.raw $<
	@LC_ALL=C awk -f man/finish.awk $@.raw >$@

deps:
	@missing=$$(for package in $(PACKAGES); do \
		dpkg-query -W -f '$${Status}' $$package 2>/dev/null | grep -q 'ok installed' || echo $$package; \
	done); \
	[ -z "$$missing" ] && exit 0; \
	command -v apt-get >/dev/null || { echo "No apt-get here: README.md names the packages."; exit 1; }; \
	sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
	$$sudo apt-get update && \
	$$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $$missing

all run test lint corpus bench fuzz install deb release: | $(call goal,deps)

run:
	@$(SUBMAKE) -s all
	@if [ -t 0 ] && [ -t 1 ]; then $(PROGRAM) samples/campus.txt; \
	else $(PROGRAM) samples/campus.txt -c 'cuts; solve'; fi

test-programs: $(PROGRAM) $(UNIT_TESTS)

test:
	@$(SUBMAKE) test-programs
	@$(SUBMAKE) --output-sync $(UNIT_TESTS:=.run)
	@NETAUG=$(PROGRAM) $(PYTHON) tests/run.py cli screen

%.run: %
	@$<

corpus bench:
	@$(SUBMAKE) $(PROGRAM)
	@NETAUG=$(PROGRAM) DATA=$(DATA) $(PYTHON) tests/run.py $@ $(ONLY)

FUZZ_SECONDS ?= 120
FUZZ_TARGETS := any native edges tsplib csv nodes gml graphml json dot pajek dimacs metis mtx sndlib stp orlib
fuzz:
	@$(SUBMAKE) CC=clang BUILD=build/fuzz SANITIZE=fuzzer-no-link,address,undefined \
		build/fuzz/tests/fuzz/load
	@for target in $(or $(ONLY),$(FUZZ_TARGETS)); do \
		echo "fuzz $$target"; mkdir -p build/fuzz/corpus/$$target; \
		FUZZ_TARGET=$$target build/fuzz/tests/fuzz/load -max_total_time=$(FUZZ_SECONDS) -timeout=20 \
			-max_len=4096 -verbosity=0 -print_final_stats=1 -dict=tests/fuzz/words.dict \
			-artifact_prefix=build/fuzz/$$target- build/fuzz/corpus/$$target tests/cases || exit 1; \
	done

lint:
	@clang-format --dry-run -Werror $(CODE)
	@$(PYTHON) tests/run.py layers
	@$(SUBMAKE) tidy

tidy: $(patsubst %.c,build/tidy/%.ok,$(filter %.c,$(CODE)))

# The analyzer's budget of paths for each function keeps the whole run to a minute or two.
ANALYZER := -Xclang -analyzer-config -Xclang max-nodes=30000
build/tidy/%.ok: %.c .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LANGUAGE) $(TEST_LANGUAGE) $(ANALYZER) >$@.log 2>&1 || { cat $@.log; exit 1; }
	@$(CC) $(LANGUAGE) $(TEST_LANGUAGE) -MM -MP -MT $@ -MF $(@:.ok=.d) $<
	@touch $@

format:
	@clang-format -i $(CODE)

SHARE = $(DESTDIR)$(PREFIX)/share
SAMPLES = $(shell find samples -type f)
page_path = man/man$(subst .,,$(suffix $1))/$(notdir $1)

# The program finds its samples beside its own folder, so an installed tree can be moved.
install:
	@$(SUBMAKE) -s $(PROGRAM) $(PAGES)
	@install -D -s $(PROGRAM) "$(DESTDIR)$(PREFIX)/bin/netaug-tui"
	@$(foreach page,$(PAGES),install -D -m 644 $(page) "$(SHARE)/$(call page_path,$(page))" &&) true
	@for sample in $(SAMPLES); do install -D -m 644 $$sample "$(SHARE)/netaug-tui/$$sample" || exit 1; done
	@install -D -m 644 -t "$(SHARE)/doc/netaug-tui" README.md LICENSE
	@install -D -m 644 ui/shell_completion/netaug-tui.bash "$(SHARE)/bash-completion/completions/netaug-tui"
	@install -D -m 644 ui/shell_completion/netaug-tui.zsh "$(SHARE)/$(ZSH_FOLDER)/_netaug-tui"
	@echo "Installed under $(DESTDIR)$(PREFIX)."

# Debian's zsh looks in the first under /usr, and every zsh in the second under /usr/local.
ZSH_FOLDER = zsh/$(if $(and $(filter /usr,$(PREFIX)),$(wildcard /etc/debian_version)),vendor-completions,site-functions)

uninstall:
	@rm -f "$(DESTDIR)$(PREFIX)/bin/netaug-tui" $(foreach page,$(PAGES),"$(SHARE)/$(call page_path,$(page))") \
		"$(SHARE)/bash-completion/completions/netaug-tui" "$(SHARE)/$(ZSH_FOLDER)/_netaug-tui"
	@rm -rf "$(SHARE)/netaug-tui" "$(SHARE)/doc/netaug-tui"

dist:
	@mkdir -p build
	@tar -czf build/netaug-tui-$(VERSION).tar.gz --transform 's,^,netaug-tui-$(VERSION)/,' --sort=name \
		--owner=0 --group=0 --exclude=__pycache__ Makefile README.md CONTRIBUTING.md LICENSE \
		.ci .clang-format .clang-tidy src render ui tests samples man
	@echo "Wrote build/netaug-tui-$(VERSION).tar.gz."

DEB = build/deb/debian/netaug-tui
MAINTAINER ?= The netaug-tui developers
deb:
	@rm -rf build/deb
	@$(MAKE) --no-print-directory install DESTDIR=$(DEB) PREFIX=/usr
	@gzip -9n $(DEB)/usr/share/man/*/*
	@mv $(DEB)/usr/share/doc/netaug-tui/LICENSE $(DEB)/usr/share/doc/netaug-tui/copyright
	@install -d -m 755 $(DEB)/DEBIAN && touch build/deb/debian/control
	@needs=$$(cd build/deb && dpkg-shlibdeps -O debian/netaug-tui/usr/bin/netaug-tui) && printf '%s\n' \
		"Package: netaug-tui" "Version: $(VERSION)" "Architecture: $$(dpkg --print-architecture)" \
		"Maintainer: $(MAINTAINER)" "Section: science" "Priority: optional" \
		"Installed-Size: $$(du -sk $(DEB)/usr | cut -f1)" "Depends: $${needs#*=}, fonts-dejavu-core" \
		"Description: finds the cheapest links that make a network survive any single failure" \
		>$(DEB)/DEBIAN/control
	@dpkg-deb --root-owner-group --build $(DEB) build

release:
	@$(PYTHON) tests/run.py release

clean:
	rm -rf build

-include $(foreach folder,$(BUILD) build/tidy,$(patsubst %.c,$(folder)/%.d,$(filter %.c,$(CODE))))
