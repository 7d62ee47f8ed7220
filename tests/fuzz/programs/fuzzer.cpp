// The functions that libFuzzer calls. SERVODESK_FUZZ_TARGET chooses the target.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <iostream>
#include <random>
#include <string>

#include "tests/fuzz/targets.h"

namespace {

using servodesk::fuzz::Target;

const Target* chosen = nullptr;

/// At the edges of the types that numbers are read into, and what JSON may hold in a number's place.
constexpr std::array kExtremes{"0",
                               "-1",
                               "255",
                               "256",
                               "32768",
                               "65535",
                               "65536",
                               "999999",
                               "2147483647",
                               "-2147483648",
                               "4294967295",
                               "4294967296",
                               "9223372036854775807",
                               "-9223372036854775808",
                               "18446744073709551615",
                               "1e19",
                               "-1e19",
                               "1e308",
                               "-1e308",
                               "1e-308",
                               "5e-324",
                               "1e-9",
                               "0.5",
                               "nan",
                               "inf",
                               "null",
                               "\"\"",
                               "[]",
                               "{}"};

/// Random bytes seldom get past the syntax of a text, and seldom spell an extreme number.
void changeNumber(std::string& text, std::minstd_rand& random) {
    constexpr std::string_view numberLetters = "0123456789.-";
    const std::size_t digit = text.find_first_of("0123456789", random() % text.size());
    if (digit != std::string::npos) {
        const std::size_t first = text.find_last_not_of(numberLetters, digit) + 1;
        text.replace(first, text.find_first_not_of(numberLetters, digit) - first,
                     kExtremes[random() % kExtremes.size()]);
    }
}

/// Removes a line, and may put it in once or twice elsewhere.
void changeLine(std::string& text, std::minstd_rand& random) {
    const auto someLineStart = [&] { return text.rfind('\n', random() % (text.size() + 1)) + 1; };
    const std::size_t first = someLineStart();
    const std::string line = text.substr(first, text.find('\n', first) - first) + '\n';
    text.erase(first, line.size());
    for (auto copies = random() % 3; copies > 0; --copies) {
        text.insert(someLineStart(), line);
    }
}

/// Puts an extreme number of two, four or eight bytes somewhere.
void changeField(std::span<std::uint8_t> bytes, std::minstd_rand& random) {
    const std::size_t width = std::size_t{2} << (random() % 3);
    const std::uint64_t sign = std::uint64_t{1} << (8 * width - 1);
    const std::array<std::uint64_t, 5> extremes{0, sign / 2, sign - 1, sign, ~std::uint64_t{0}};
    const std::size_t at = random() % bytes.size();
    std::memcpy(&bytes[at], &extremes[random() % extremes.size()], std::min(width, bytes.size() - at));
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer names these.
extern "C" {

std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t mostBytes);

int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
    const char* name = std::getenv("SERVODESK_FUZZ_TARGET");
    for (const Target& target : servodesk::fuzz::targets()) {
        if (name != nullptr && target.name == name) {
            chosen = &target;
            return 0;
        }
    }
    std::cerr << "SERVODESK_FUZZ_TARGET must name a folder of tests/fuzz/inputs/.\n";
    std::exit(2);
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen->feed({reinterpret_cast<const char*>(data), size});
    return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t mostBytes,
                                    unsigned seed) {
    std::minstd_rand random(seed);
    if (size == 0 || random() % 2 == 0) {
        return LLVMFuzzerMutate(data, size, mostBytes);
    }
    if (chosen->form == Target::Form::Binary) {
        changeField({data, size}, random);
        return size;
    }
    std::string text(data, data + size);
    (random() % 4 == 0 ? changeLine : changeNumber)(text, random);
    return text.copy(reinterpret_cast<char*>(data), mostBytes);
}
}
// NOLINTEND(readability-identifier-naming)
