#include "app/motion/cam_memory.h"

#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

std::size_t camBytes(std::size_t elements) {
    return elements * sizeof(core::CamElement);
}

}  // namespace

core::Register camElementAt(std::uint32_t camLine, std::size_t index) {
    return {core::Memory::CamProfile, static_cast<std::uint32_t>(camLine + camBytes(index)),
            core::RegisterType::I32};
}

Result<> checkCamPlace(const Coupling& coupling, const MotionService& service) {
    const std::size_t end = coupling.camLine + camBytes(coupling.table.size());
    if (end > sizeOf(core::Memory::CamProfile)) {
        return fail(Cause::Invalid,
                    Text::tr("A table of %1 elements at byte %2 does not fit TGM_Cam_Profile.")
                        .arg(coupling.table.size(), coupling.camLine));
    }
    for (const CoreAxis* other : service.axes()) {
        const ServoState& state = other->state();
        if (!coupling.table.empty() && state.gearMode == core::GearRegisters::Cam && state.camTab == 0 &&
            state.camLine < end && coupling.camLine < state.camLine + camBytes(state.camLen)) {
            return fail(
                Cause::Refused,
                Text::tr("The table would overwrite the running cam of servo %1.").arg(other->servo()));
        }
    }
    return {};
}

}  // namespace servodesk::motion
