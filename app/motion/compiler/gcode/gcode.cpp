#include "app/motion/compiler/gcode/gcode.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "app/files/file_io.h"
#include "app/files/text_decoding.h"
#include "app/motion/compiler/gcode/words.h"
#include "motion_core/cnc/path.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

using core::PathStep;
using StepKind = PathStep::Kind;

constexpr std::string_view kAxisLetters = core::kPathAxisLetters;
/// The letters that are left for an M function's parameters.
constexpr std::string_view kParameterLetters = "DEHLPQST";
/// G17, G18 and G19.
constexpr std::array<std::array<std::uint8_t, 2>, 3> kPlanes{{{0, 1}, {2, 0}, {1, 2}}};
constexpr double kLeastFeed = 1e-3;  // mm/min

auto invalid(std::string message) {
    return fail(Cause::Invalid, std::move(message));
}

/// The words of one line, sorted by what they do.
struct GcodeBlock {
    Result<> sort(const std::vector<GcodeWord>& words);
    Result<> sortCode(const GcodeWord& word);

    const GcodeWord*& operator[](char letter) { return byLetter[static_cast<std::size_t>(letter - 'A')]; }
    /// What has not been taken at the end is refused.
    const GcodeWord* take(char letter) { return std::exchange((*this)[letter], nullptr); }
    bool hasAny(std::string_view letters) {
        return std::ranges::any_of(letters, [this](char letter) { return (*this)[letter] != nullptr; });
    }

    std::array<const GcodeWord*, 26> byLetter{};
    const GcodeWord* action = nullptr;  ///< G0 to G4, or G92
    const GcodeWord* plane = nullptr;
    const GcodeWord* distance = nullptr;
    std::vector<const GcodeWord*> functions;
};

/// TG Motion gives these a meaning that an answer from a PLC could not stand for.
bool isUnsupportedFunction(double number) {
    return number == 17 || number == 29 || (number >= 80 && number <= 87) || number == 98 || number == 99;
}

Result<> GcodeBlock::sort(const std::vector<GcodeWord>& words) {
    for (const GcodeWord& word : words) {
        if (word.letter == 'G') {
            if (Result<> sorted = sortCode(word); !sorted) {
                return sorted;
            }
        } else if (word.letter == 'M') {
            if (word.value < 0 || word.value != std::floor(word.value) || isUnsupportedFunction(word.value)) {
                return invalid(Text::tr("%1 is not supported.").arg(word.shown()));
            }
            functions.push_back(&word);
        } else if (const GcodeWord* other = std::exchange((*this)[word.letter], &word)) {
            return invalid(Text::tr("%1 and %2 cannot be on one line.").arg(other->shown(), word.shown()));
        }
    }
    take('N');
    return {};
}

Result<> GcodeBlock::sortCode(const GcodeWord& word) {
    const int code = word.value == std::floor(word.value) ? static_cast<int>(word.value) : -1;
    const GcodeWord** group = nullptr;
    if ((code >= 0 && code <= 4) || code == 92) {
        group = &action;
    } else if (code >= 17 && code <= 19) {
        group = &plane;
    } else if (code == 90 || code == 91) {
        group = &distance;
    } else if (code == 21 || code == 94) {
        return invalid(
            Text::tr("%1 is not supported. Lengths are always in mm and feeds in mm/min, so leave it out.")
                .arg(word.shown()));
    } else {
        return invalid(Text::tr("%1 is not supported. The G codes are 0 to 4, 17 to 19 and 90 to 92.")
                           .arg(word.shown()));
    }
    if (const GcodeWord* other = std::exchange(*group, &word);
        other != nullptr && other->value != word.value) {
        return invalid(Text::tr("%1 and %2 cannot be on one line.").arg(other->shown(), word.shown()));
    }
    return {};
}

std::string whyNoArc(const core::Shape& shape) {
    switch (shape.fault) {
        case core::ArcFault::NoRadius: return Text::tr("The arc's centre is at its start or its end.");
        case core::ArcFault::RadiusTooSmall: return Text::tr("R is less than half the way to the arc's end.");
        case core::ArcFault::CircleByRadius:
            return Text::tr("R cannot place a full circle. Give its centre with I, J or K.");
        default:
            return Text::tr(
                       "The arc starts %1 mm from its centre and ends %2 mm from it. I, J and K count from "
                       "its start.")
                .arg(formatRounded(shape.radius, 4), formatRounded(shape.endRadius, 4));
    }
}

/// Keeps what is modal, and turns each line into steps.
class GcodeReader {
public:
    Result<> read(const std::vector<GcodeWord>& words, int line);
    std::size_t stepCount() const { return path_->steps.size(); }
    std::shared_ptr<const core::Path> finish();

private:
    Result<> setModes(GcodeBlock& block);
    Result<> act(GcodeBlock& block);
    Result<> setOrigin(GcodeBlock& block);
    Result<> dwell(GcodeBlock& block);
    Result<> move(GcodeBlock& block);
    Result<> placeArc(GcodeBlock& block, PathStep& step) const;
    PathStep stepOf(StepKind kind, double value) const;
    void addFunctions(GcodeBlock& block, bool afterMove);

    std::shared_ptr<core::Path> path_ = std::make_shared<core::Path>();
    int line_ = 0;
    std::optional<StepKind> motion_;
    std::size_t plane_ = 0;
    bool isRelative_ = false;
    double feed_ = 0;  ///< mm/s
    core::PathAxes position_{};
    std::uint16_t floating_ = core::Path::kAllFloating;
    /// G92's: what is added to an absolute coordinate, and the axes on which the start is added too.
    core::PathAxes origin_{};
    std::uint16_t floatingOrigin_ = 0;
    std::uint32_t firstParameter_ = 0;
    /// After M2 or M30, lines are still checked, but not run.
    std::shared_ptr<core::Path> ended_;
};

Result<> GcodeReader::read(const std::vector<GcodeWord>& words, int line) {
    line_ = line;
    // A program's number. After a motion code, O is an axis.
    if (words.empty() || (words.size() == 1 && words[0].letter == 'O' && !motion_)) {
        return {};
    }
    GcodeBlock block;
    if (Result<> ready = block.sort(words).and_then([&] { return setModes(block); }); !ready) {
        return ready;
    }
    firstParameter_ = static_cast<std::uint32_t>(path_->parameters.size());
    const bool isDwell = block.action != nullptr && block.action->value == 4;
    for (const char letter : block.functions.empty() || isDwell ? std::string_view() : kParameterLetters) {
        if (const GcodeWord* word = block.take(letter)) {
            path_->parameters.push_back({static_cast<std::uint8_t>(letter - 'A'), word->value});
        }
    }
    addFunctions(block, false);
    if (Result<> acted = act(block); !acted) {
        return acted;
    }
    addFunctions(block, true);
    for (const GcodeWord* word : block.byLetter) {
        if (word != nullptr) {
            return invalid(word->letter == 'S' || word->letter == 'T'
                               ? Text::tr("%1 is taken only as a parameter of an M function on its line.")
                                     .arg(word->shown())
                               : Text::tr("%1 has no meaning on this line.").arg(word->shown()));
        }
    }
    return {};
}

Result<> GcodeReader::setModes(GcodeBlock& block) {
    if (block.plane != nullptr) {
        plane_ = static_cast<std::size_t>(block.plane->value) - 17;
    }
    if (block.distance != nullptr) {
        isRelative_ = block.distance->value == 91;
    }
    if (block.action != nullptr && block.action->value <= 3) {
        motion_ = static_cast<StepKind>(static_cast<int>(block.action->value));
    }
    if (const GcodeWord* feed = block.take('F')) {
        feed_ = std::max(feed->value, kLeastFeed) / 60;
        if (feed->value < kLeastFeed) {
            return invalid(Text::tr("%1 is no feed. The least is %2 mm/min.").arg(feed->shown(), kLeastFeed));
        }
    }
    return {};
}

Result<> GcodeReader::act(GcodeBlock& block) {
    if (block.action != nullptr && block.action->value > 3) {
        return block.action->value == 4 ? dwell(block) : setOrigin(block);
    }
    const bool isArc = motion_ && *motion_ >= StepKind::Clockwise;
    return block.hasAny(kAxisLetters) || (isArc && block.hasAny("IJKR")) ? move(block) : Result<>();
}

Result<> GcodeReader::setOrigin(GcodeBlock& block) {
    if (!block.hasAny(kAxisLetters)) {
        return invalid(Text::tr("G92 needs an axis and the coordinate that it is to have here."));
    }
    for (std::size_t axis = 0; axis < kAxisLetters.size(); ++axis) {
        if (const GcodeWord* word = block.take(kAxisLetters[axis])) {
            origin_[axis] = position_[axis] - word->value;
            floatingOrigin_ = static_cast<std::uint16_t>(floatingOrigin_ | (floating_ & (1U << axis)));
        }
    }
    return {};
}

Result<> GcodeReader::dwell(GcodeBlock& block) {
    constexpr double kLeastDoubtfulP = 100;
    for (const char letter : std::string_view("XTHPW")) {
        const GcodeWord* time = block.take(letter);
        if (time == nullptr) {
            continue;
        }
        if (time->value < 0) {
            return invalid(Text::tr("%1 is no time to dwell.").arg(time->shown()));
        }
        if (letter == 'P' && time->mark == GcodeWord::Mark::None && time->value >= kLeastDoubtfulP) {
            return invalid(
                Text::tr("%1 could be seconds or milliseconds. Write X for seconds or W for milliseconds.")
                    .arg(time->shown()));
        }
        path_->append(stepOf(StepKind::Dwell, letter == 'W' ? time->value / 1000 : time->value));
        return {};
    }
    return invalid(Text::tr("G4 needs a time: X in seconds or W in milliseconds."));
}

Result<> GcodeReader::move(GcodeBlock& block) {
    if (!motion_) {
        return invalid(Text::tr("A coordinate needs G0, G1, G2 or G3 before it."));
    }
    for (std::size_t axis = 0; axis < kAxisLetters.size(); ++axis) {
        if (const GcodeWord* word = block.take(kAxisLetters[axis])) {
            position_[axis] = word->value + (isRelative_ ? position_[axis] : origin_[axis]);
            floating_ = static_cast<std::uint16_t>(
                isRelative_ ? floating_ : floating_ & (floatingOrigin_ | ~(1U << axis)));
            path_->axisCount = std::max(path_->axisCount, axis + 1);
        }
    }
    PathStep step = stepOf(*motion_, *motion_ == StepKind::Rapid ? 0 : feed_);
    Result<> made = step.isStraight() ? Result<>() : placeArc(block, step);
    if (made && step.kind != StepKind::Rapid && feed_ == 0) {
        // Once is enough.
        feed_ = kLeastFeed;
        made = invalid(Text::tr("The move has no feed. Give F in mm/min on this line or before it."));
    }
    if (made) {
        path_->axisCount =
            std::max<std::size_t>(path_->axisCount, step.isStraight() ? 0 : std::ranges::max(step.plane) + 1);
        if (const core::Shape shape = path_->append(step); shape.fault != core::ArcFault::None) {
            made = invalid(whyNoArc(shape));
        }
    }
    if (!made) {
        // So that the next arc is judged from its own start.
        path_->append(stepOf(StepKind::Rapid, 0));
    }
    return made;
}

Result<> GcodeReader::placeArc(GcodeBlock& block, PathStep& step) const {
    step.plane = kPlanes[plane_];
    const std::array letters{static_cast<char>('I' + step.plane[0]), static_cast<char>('I' + step.plane[1])};
    const std::array offsets{block.take(letters[0]), block.take(letters[1])};
    const GcodeWord* radius = block.take('R');
    // Many post-processors write all three.
    if (const GcodeWord* across = block.take(static_cast<char>('K' - plane_));
        across != nullptr && across->value != 0) {
        return invalid(Text::tr("%1 is not in the plane of G%2.").arg(across->shown(), 17 + plane_));
    }
    if ((radius != nullptr) == (offsets[0] != nullptr || offsets[1] != nullptr)) {
        return invalid(Text::tr("An arc in G%1 needs either its centre (%2, %3) or its radius (R).")
                           .arg(17 + plane_, std::string(1, std::ranges::min(letters)),
                                std::string(1, std::ranges::max(letters))));
    }
    step.hasRadius = radius != nullptr;
    for (std::size_t side = 0; side < 2; ++side) {
        const GcodeWord* word = step.hasRadius ? radius : offsets[side];
        step.centre[side] = word != nullptr ? word->value : 0;
    }
    return {};
}

PathStep GcodeReader::stepOf(StepKind kind, double value) const {
    return {.kind = kind, .floating = floating_, .line = line_, .value = value, .end = position_};
}

/// Stops and ends come after the move on their line, and all others before it.
void GcodeReader::addFunctions(GcodeBlock& block, bool afterMove) {
    bool ends = false;
    for (const GcodeWord* word : block.functions) {
        const bool isEnd = word->value == 2 || word->value == 30;
        ends = ends || isEnd;
        if (!isEnd && (word->value <= 1) == afterMove) {
            PathStep step = stepOf(StepKind::MFunction, word->value);
            step.firstParameter = firstParameter_;
            step.parameterCount = static_cast<std::uint32_t>(path_->parameters.size()) - firstParameter_;
            path_->append(step);
        }
    }
    if (ends && afterMove && !ended_) {
        ended_ = std::exchange(path_, std::make_shared<core::Path>());
        path_->axisCount = ended_->axisCount;
        path_->append(stepOf(StepKind::Rapid, 0));
    }
}

std::shared_ptr<const core::Path> GcodeReader::finish() {
    const std::shared_ptr<core::Path>& path = ended_ ? ended_ : path_;
    path->steps.shrink_to_fit();
    return path;
}

/// "1,500" is taken as 1.5 only where another comma of the program can mean nothing else.
class CommaWatch {
public:
    void note(const std::vector<GcodeWord>& words, int line) {
        for (const GcodeWord& word : words) {
            isDecimal_ = isDecimal_ || word.mark == GcodeWord::Mark::Comma;
            if (word.mark == GcodeWord::Mark::CommaOrThousands && !doubt_) {
                doubt_ = {line, Text::tr("In %1, the comma could mark decimals or thousands. Write a point "
                                         "for decimals, and nothing for thousands.")
                                    .arg(word.shown())};
            }
        }
    }
    std::optional<GcodeError> doubt() const { return isDecimal_ ? std::nullopt : doubt_; }

private:
    bool isDecimal_ = false;
    std::optional<GcodeError> doubt_;
};

}  // namespace

CompiledGcode compileGcode(std::string_view text) {
    CompiledGcode compiled;
    std::vector<GcodeError>& errors = compiled.errors;
    if (text.size() > kLargestGcodeBytes) {
        errors.push_back({1, Text::tr("The program is larger than the limit of %1 MiB.")
                                 .arg(kLargestGcodeBytes / kMebibyte)});
        return compiled;
    }
    const std::string plain = withPlainSpaces(withUnixLineEnds(text));
    GcodeReader reader;
    CommaWatch commas;
    std::vector<GcodeWord> words;
    int line = 0;
    for (std::size_t at = 0; at < plain.size();) {
        const std::size_t end = std::min(plain.find('\n', at), plain.size());
        ++line;
        Result<> read = readGcodeWords(std::string_view(plain).substr(at, end - at), words).and_then([&] {
            commas.note(words, line);
            return reader.read(words, line);
        });
        at = end + 1;
        if (reader.stepCount() > kMostGcodeSteps) {
            errors.push_back(
                {line, Text::tr("The program has more than the limit of %1 moves, dwells and M functions.")
                           .arg(kMostGcodeSteps)});
            return compiled;
        }
        if (!read && errors.size() == kMostGcodeErrors) {
            errors.push_back({line, Text::tr("There are more errors from here on.")});
            return compiled;
        }
        if (!read) {
            errors.push_back({line, std::move(read.error().message)});
        }
    }
    if (const std::optional<GcodeError> doubt = commas.doubt()) {
        errors.insert(std::ranges::upper_bound(errors, doubt->line, {}, &GcodeError::line), *doubt);
    }
    if (errors.empty()) {
        compiled.path = reader.finish();
    }
    return compiled;
}

Result<std::string> readGcode(const std::string& path) {
    return readTextFile(path, kLargestGcodeBytes);
}

}  // namespace servodesk::motion
