#include "app/cia402/profile/objects.h"

#include <cmath>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

bool isTgzRegister(Object object) {
    return object.index >= 0x2000 && object.index < 0x4000;
}

}  // namespace

std::string Object::text() const {
    return formatHex(index, 4) + "." + formatHex(subIndex, 1).substr(2);
}

std::int64_t rawOf(const Parameter& parameter, const Value& value) {
    return parameter.toRaw(value).value_or(
        std::llround(toNumber(value).value_or(0) * parameter.scale.value_or(1)));
}

std::uint16_t Objects::indexOf(Object object) const {
    const std::size_t stride = object.index >= 0x6000 ? 0x800 : (isTgzRegister(object) ? 0x100 : 0);
    return static_cast<std::uint16_t>(object.index + (axis_ - 1) * stride);
}

ParameterRef Objects::find(Object object) const {
    return isTgzRegister(object) && !isTgz() ? nullptr
                                             : device_->dictionary().findAt(indexOf(object), object.subIndex);
}

std::string Objects::nameOf(Object object) const {
    const ParameterRef parameter = find(object);
    return parameter ? parameter->name : std::string();
}

bool Objects::is(const Parameter& parameter, Object object) const {
    return (isTgz() || !isTgzRegister(object)) && parameter.address == indexOf(object) &&
           parameter.subIndex.value_or(0) == object.subIndex;
}

std::optional<std::int64_t> Objects::last(Object object) const {
    const ParameterRef parameter = find(object);
    const Reading reading = parameter ? device_->reading(parameter->name) : Reading{};
    return reading.quality == Quality::Unknown ? std::nullopt
                                               : std::optional(rawOf(*parameter, reading.value));
}

std::optional<std::int64_t> Objects::fresh(Object object) const {
    return device_->reading(nameOf(object)).quality == Quality::Good ? last(object) : std::nullopt;
}

std::optional<std::int64_t> Objects::own(Object object) const {
    const std::map<std::string, Value> displaced = device_->displacedSettings();
    const auto entry = displaced.find(nameOf(object));
    return entry == displaced.end() ? last(object) : rawOf(*find(object), entry->second);
}

bool Objects::isBorrowed(Object object) const {
    return device_->displacedSettings().contains(nameOf(object));
}

Result<ParameterRef> Objects::require(Object object) const {
    if (ParameterRef parameter = find(object)) {
        return parameter;
    }
    return fail(Cause::Refused, Text::tr("This needs object %1.%2, which the drive's description lacks.")
                                    .arg(formatHex(indexOf(object), 4), int{object.subIndex}));
}

Task<Result<std::int64_t>> Objects::read(Object object) const {
    const Result<ParameterRef> parameter = require(object);
    CO_CHECK(parameter);
    CO_TRY_VALUE(reading, device_->readParameter(*parameter, dispatch_));
    CO_CHECK(checkNotCancelled());
    co_return rawOf(**parameter, reading.value);
}

Task<Result<std::optional<std::int64_t>>> Objects::readIfThere(Object object) const {
    if (!find(object)) {
        co_return std::nullopt;
    }
    const Result<std::int64_t> raw = co_await read(object);
    if (!raw && raw.error().cause != Cause::Rejected) {
        co_return fail(raw.error());
    }
    co_return raw ? std::optional(*raw) : std::nullopt;
}

Task<Result<State>> Objects::readState() const {
    CO_TRY_VALUE(word, read(object::kStatusword));
    co_return stateOf(word);
}

Task<Result<>> Objects::write(Object object, std::int64_t raw) const {
    const Result<ParameterRef> parameter = require(object);
    CO_CHECK(parameter);
    CO_CHECK(checkNotCancelled());
    CO_TRY(device_->writeParameter(*parameter, (*parameter)->fromRaw(raw), repeatable()));
    co_return Result<>{};
}

Task<Result<>> Objects::renew(Object object, std::int64_t raw) const {
    const Result<ParameterRef> parameter = require(object);
    CO_CHECK(parameter);
    CO_CHECK(checkNotCancelled());
    CO_CHECK(device_->checkReady());
    CO_CHECK(device_->checkControlled());
    const Task<Result<>> writing = link_->write(*parameter, (*parameter)->fromRaw(raw), repeatable());
    const Result<> written = co_await writing;
    if (!written) {
        device_->noteFailure(written.error());
    }
    co_return written;
}

Task<Result<>> Objects::borrow(Object object, std::int64_t raw) const {
    CO_TRY_VALUE(present, read(object));
    if (present != raw) {
        const ParameterRef parameter = find(object);
        CO_CHECK(parameter->check(parameter->fromRaw(raw)));
        CO_TRY(isBorrowed(object) && own(object) == raw
                   ? write(object, raw)
                   : device_->writeTemporarily(parameter, parameter->fromRaw(raw), dispatch_));
    }
    co_return Result<>{};
}

Task<Result<>> Objects::giveBack(Object object) const {
    if (isBorrowed(object)) {
        // Reading it drops the loan if somebody else has set the value since.
        CO_TRY(read(object));
    }
    if (isBorrowed(object)) {
        CO_TRY(write(object, *own(object)));
    }
    co_return Result<>{};
}

Result<> Objects::checkNotCancelled() const {
    return dispatch_.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>();
}

Task<Result<>> Objects::pause(Nanoseconds duration) const {
    co_await sleepFor(device_->scheduler(), duration);
    co_return checkNotCancelled();
}

}  // namespace servodesk::cia402
