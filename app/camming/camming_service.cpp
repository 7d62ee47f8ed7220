#include "app/camming/camming_service.h"

#include <algorithm>

#include "app/camming/camming_axis.h"
#include "app/camming/camming_registers.h"
#include "app/device/device.h"
#include "app/motion/core_axis.h"
#include "app/motion/registers.h"
#include "protocols/base/text.h"

namespace servodesk::camming {
namespace {

bool isKept(const Parameter& parameter) {
    return parameter.kind == ParameterKind::Setting || parameter.kind == ParameterKind::Surroundings;
}

Result<> checkKept(const std::string& name, double value) {
    return motion::findRegister(name).and_then([&](const motion::NamedRegister& named) -> Result<> {
        if (!named.where.camming() || !isKept(*named.meaning)) {
            return fail(Cause::Invalid, Text::tr("%1 is no setting of a CAMMING4 device.").arg(name));
        }
        return core::holds(named.where.type, value)
                   ? Result<>()
                   : fail(Cause::Invalid, Text::tr("%1 cannot hold %2.").arg(name, value));
    });
}

}  // namespace

Result<> checkKeptSettings(const KeptSettings& settings) {
    Result<> checked;
    for (const auto& entry : settings) {
        checked = checked.and_then([&entry] { return checkKept(entry.first, entry.second); });
    }
    return checked;
}

bool CammingService::isAnyOpen() const {
    return std::ranges::any_of(axes_, [](const CammingAxis* each) { return each != nullptr; });
}

bool CammingService::isAnyControlled() const {
    return std::ranges::any_of(
        axes_, [](const CammingAxis* each) { return each != nullptr && each->device().isControlled(); });
}

void CammingService::attach(CammingAxis& axis) {
    axes_[axis.number()] = &axis;
    motion_.followCammings();
}

void CammingService::detach(CammingAxis& axis) {
    const std::size_t number = axis.number();
    axes_[number] = nullptr;
    // A device that nobody sees must not move, nor stay latched.
    if (core::Port* port = motion_.port()) {
        if ((motion_.recipe().cammings & core::maskOf(number)) != 0) {
            motion_.stopRecipe();
        }
        std::ignore = motion_.exchange({.writes = {{registerAt(number, offsetOf(Command::Shutdown)), 1}}});
        port->releaseCammings(core::maskOf(number));
    }
    motion_.followCammings();
}

void CammingService::keep(std::span<const core::Write> writes) {
    const KeptSettings before = kept_;
    for (const core::Write& write : writes) {
        const Parameter* meaning = meaningAt(write.where);
        if (meaning == nullptr || !isKept(*meaning)) {
            continue;
        }
        const std::string name = fullName(*write.where.camming(), meaning->name);
        if (write.value == defaultAt(write.where)) {
            kept_.erase(name);
        } else {
            kept_[name] = write.value;
        }
    }
    if (kept_ != before) {
        motion_.edited.notify();
    }
}

Result<> CammingService::checkRecipe(const core::Program& program) const {
    Result<> allowed;
    const auto require = [&allowed](std::size_t number, const Result<>& check) {
        if (allowed && !check) {
            allowed =
                fail(Cause::Refused, Text::tr("CAMMING4 device %1: %2").arg(number, check.error().message));
        }
    };
    core::forEachServo(core::cammingsWrittenBy(program), [&](std::size_t number) {
        const CammingAxis* open = axes_[number];
        require(number,
                open == nullptr
                    ? fail(Cause::Refused,
                           Text::tr("It is not open. Connect %1.").arg(CammingAxis::addressOf(number)))
                    : open->checkCommandable().and_then(
                          [open] { return open->checkServo(open->state().wiring.slave); }));
    });
    for (const core::Statement& statement : program) {
        const std::size_t number = statement.target.camming().value_or(0);
        if (allowed && statement.target == registerAt(number, offsetof(Block, wiring.slave))) {
            require(number, statement.formula
                                ? fail(Cause::Refused, Text::tr("Slave.Servo needs a constant."))
                                : axes_[number]->checkServo(static_cast<int>(statement.constant)));
        }
    }
    return allowed;
}

void CammingService::noteRecipeEnded(core::CammingMask written) {
    core::forEachServo(written, [this](std::size_t number) { tasks_.keep(readKept(number)); });
}

Task<Done> CammingService::readKept(std::size_t number) {
    core::Batch batch;
    for (const Parameter& meaning : registerMeanings()) {
        if (isKept(meaning)) {
            batch.reads.push_back(registerOf(number, meaning));
        }
    }
    const Task<Result<core::Batch>> reading = motion_.exchange(std::move(batch));
    const Result<core::Batch> answer = co_await reading;
    std::vector<core::Write> held;
    for (std::size_t index = 0; answer && index < answer->values.size(); ++index) {
        held.push_back({answer->reads[index], answer->values[index]});
    }
    keep(held);
    co_return Done{};
}

void CammingService::noteCoreStarted() {
    core::Batch batch;
    for (const auto& [name, value] : kept_) {
        batch.writes.push_back({motion::findRegister(name)->where, value});
    }
    if (!batch.writes.empty()) {
        std::ignore = motion_.exchange(std::move(batch));
    }
    for (const CammingAxis* open : axes_) {
        if (open != nullptr && open->status().stopLatched) {
            motion_.port()->stopCammings(core::maskOf(open->number()));
        }
    }
}

}  // namespace servodesk::camming
