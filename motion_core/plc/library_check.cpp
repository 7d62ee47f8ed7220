#include "motion_core/plc/library_check.h"

#include <cstring>
#include <map>
#include <optional>

#include <link.h>

#include "motion_core/plc/link.h"

/// The linker's name for this program's own ELF header.
extern "C" const ElfW(Ehdr) __ehdr_start;  // NOLINT(readability-identifier-naming)

namespace servodesk::core::plc {
namespace {

using Finding = LibraryCheck::Finding;
using ElfHeader = ElfW(Ehdr);
using ElfSection = ElfW(Shdr);
using ElfSymbol = ElfW(Sym);

template <class T>
std::optional<T> recordAt(std::string_view bytes, std::uint64_t offset) {
    if (offset > bytes.size() || bytes.size() - offset < sizeof(T)) {
        return std::nullopt;
    }
    T record;
    std::memcpy(&record, bytes.data() + offset, sizeof record);
    return record;
}

class ElfFile {
public:
    ElfFile(std::string_view bytes, const ElfHeader& header) : bytes_(bytes), header_(header) {}

    std::optional<ElfSection> section(std::size_t index) const {
        return index < header_.e_shnum
                   ? recordAt<ElfSection>(bytes_, header_.e_shoff + index * sizeof(ElfSection))
                   : std::nullopt;
    }

    std::string_view contentOf(const std::optional<ElfSection>& section) const {
        return section && section->sh_offset <= bytes_.size()
                   ? bytes_.substr(section->sh_offset, section->sh_size)
                   : std::string_view();
    }

    std::optional<ElfSection> sectionOfType(std::uint32_t type) const {
        for (std::size_t index = 0; const std::optional<ElfSection> each = section(index); ++index) {
            if (each->sh_type == type) {
                return each;
            }
        }
        return std::nullopt;
    }

    bool isExecutable() const {
        using Entry = ElfW(Dyn);
        const std::string_view entries = contentOf(sectionOfType(SHT_DYNAMIC));
        for (std::size_t at = 0; const auto entry = recordAt<Entry>(entries, at); at += sizeof(Entry)) {
            if (entry->d_tag == DT_FLAGS_1 && (entry->d_un.d_val & DF_1_PIE) != 0) {
                return true;
            }
        }
        return header_.e_type == ET_EXEC;
    }

    std::map<std::string_view, ElfSymbol> exportsOf(const ElfSection& table) const {
        constexpr std::size_t kLongestName = 256;
        std::map<std::string_view, ElfSymbol> exports;
        const std::string_view symbols = contentOf(table);
        const std::string_view names = contentOf(section(table.sh_link));
        for (std::size_t at = 0; const auto symbol = recordAt<ElfSymbol>(symbols, at);
             at += sizeof(ElfSymbol)) {
            if (symbol->st_shndx != SHN_UNDEF && symbol->st_name < names.size()) {
                const std::string_view name = names.substr(symbol->st_name, kLongestName);
                exports.emplace(name.substr(0, name.find('\0')), *symbol);
            }
        }
        return exports;
    }

    std::optional<std::uint32_t> valueOf(const ElfSymbol& symbol) const {
        const std::optional<ElfSection> home = section(symbol.st_shndx);
        return home ? recordAt<std::uint32_t>(contentOf(home), symbol.st_value - home->sh_addr)
                    : std::nullopt;
    }

private:
    std::string_view bytes_;
    ElfHeader header_;
};

LibraryCheck checkExports(const ElfFile& file, const std::map<std::string_view, ElfSymbol>& exports) {
    LibraryCheck check;
    for (const std::string_view name : kEntryPoints) {
        if (const auto found = exports.find(name);
            found == exports.end() || ELF64_ST_TYPE(found->second.st_info) == STT_OBJECT) {
            check.finding = Finding::MissingEntryPoints;
            check.missing.emplace_back(name);
            const std::string mangled = "_Z" + std::to_string(name.size()).append(name);
            const auto next = exports.lower_bound(mangled);
            check.hasCppNames =
                check.hasCppNames || (next != exports.end() && next->first.starts_with(mangled));
        }
    }
    if (!check.missing.empty()) {
        return check;
    }
    const auto stamp = exports.find("ServoDesk_PLC_Layout");
    if (stamp == exports.end()) {
        return {Finding::NoLayout};
    }
    const std::optional<std::uint32_t> layout = file.valueOf(stamp->second);
    if (!layout) {
        return {Finding::Damaged};
    }
    return {*layout == kLayout ? Finding::None : Finding::OtherLayout, *layout};
}

}  // namespace

std::uint32_t ownMachine() {
    return __ehdr_start.e_machine;
}

LibraryCheck checkLibrary(std::string_view bytes) {
    if (!bytes.starts_with(ELFMAG)) {
        return {bytes.starts_with("MZ") ? Finding::WindowsLibrary : Finding::NotALibrary};
    }
    const std::optional<ElfHeader> header = recordAt<ElfHeader>(bytes, 0);
    if (!header) {
        return {Finding::Damaged};
    }
    if (header->e_machine != ownMachine() || header->e_ident[EI_CLASS] != __ehdr_start.e_ident[EI_CLASS] ||
        header->e_ident[EI_DATA] != __ehdr_start.e_ident[EI_DATA]) {
        return {Finding::OtherArchitecture, header->e_machine};
    }
    const ElfFile file(bytes, *header);
    if (file.isExecutable()) {
        return {Finding::Executable};
    }
    if (header->e_type != ET_DYN) {
        return {header->e_type == ET_REL ? Finding::ObjectFile : Finding::NotALibrary};
    }
    const std::optional<ElfSection> table = file.sectionOfType(SHT_DYNSYM);
    if (!table || !file.section(header->e_shnum - 1U)) {
        return {Finding::Damaged};
    }
    return checkExports(file, file.exportsOf(*table));
}

}  // namespace servodesk::core::plc
