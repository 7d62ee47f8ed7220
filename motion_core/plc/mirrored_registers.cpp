#include "motion_core/plc/mirrored_registers.h"

namespace servodesk::core::plc {
namespace {

using enum RegisterType;
using enum Access;

/// TGM_PG's Move_Count, which the core does not have.
constexpr std::size_t kMoveCount = offsetof(ServoBlock, pg.mode) - sizeof(std::uint32_t);

constexpr std::array kServoRows = std::to_array<MirroredRow>({
    {offsetof(ServoBlock, number), U32, 6, ReadOnly},
    {offsetof(ServoBlock, control), U32, 1, Plain},
    {offsetof(ServoBlock, status), I32, 1, ReadOnly},
    {offsetof(ServoBlock, mode), I32, 1, Plain},
    {offsetof(ServoBlock, error), U32, 3, ReadOnly},
    {offsetof(ServoBlock, digitalOut), U32, 1, Plain},
    {offsetof(ServoBlock, torqueFeedForward), I32, 1, Plain},
    {offsetof(ServoBlock, controlWord), U32, 3, ReadOnly},
    {offsetof(ServoBlock, ecatBusPosition), U32, 2, ReadOnly},
    {offsetof(ServoBlock, feedbackType), I32, 2, ReadOnly},
    {offsetof(ServoBlock, writePosition), F64, 1, Plain},
    {offsetof(ServoBlock, position), F64, 3, ReadOnly},
    {offsetof(ServoBlock, offset), F64, 2, Plain},
    {offsetof(ServoBlock, positionError), F64, 3, ReadOnly},
    {offsetof(ServoBlock, limitCurrent), F64, 1, Plain},
    {offsetof(ServoBlock, current), F64, 4, ReadOnly},
    {offsetof(ServoBlock, accMaxTorqueFeedForward), F64, 1, Plain},
    {offsetof(ServoBlock, pg.acc), F64, 4, Plain},
    {offsetof(ServoBlock, pg.aSpeed), F64, 1, ReadOnly},
    {offsetof(ServoBlock, pg.posSpeed), F64, 2, Plain},
    {offsetof(ServoBlock, pg.mode), U32, 4, Plain},
    {kMoveCount, U32, 1, StartsMove},
    {offsetof(ServoBlock, sdo.numberByte), U32, 3, Plain},
    {offsetof(ServoBlock, sdo.data), I32, 1, Plain},
    {offsetof(ServoBlock, gear.position), F64, 9, Plain},
    {offsetof(ServoBlock, gear.sourceNumber), U32, 3, Plain},
    {offsetof(ServoBlock, gear.in), I32, 3, Plain},
    {offsetof(ServoBlock, gear.camLine), U32, 9, Plain},
    {offsetof(ServoBlock, cncNumber), U32, 2, Plain},
    {offsetof(ServoBlock, capture.typExtCapture), U32, 2, Plain},
    {offsetof(ServoBlock, capture.iData), I32, 1, ReadOnly},
    {offsetof(ServoBlock, capture.pPosition), F64, 7, ReadOnly},
    {offsetof(ServoBlock, command.par), F64, 15, Plain},
    // Last, so that a program that waits for one of these then finds the results.
    {offsetof(ServoBlock, sdo.status), I32, 1, ReadOnly},
    {offsetof(ServoBlock, sdo.control), U32, 1, Plain},
    {offsetof(ServoBlock, capture.control), U32, 1, Plain},
    {offsetof(ServoBlock, command.control), I32, 1, Plain},
});

constexpr std::array kDioRows = std::to_array<MirroredRow>({
    {offsetof(DioBlock, number), U32, 3, ReadOnly},
    {offsetof(DioBlock, control), U32, 1, Plain},
    {offsetof(DioBlock, status), U32, 20, ReadOnly},
    {offsetof(DioBlock, out), U32, 16, Plain},
    {offsetof(DioBlock, aiCount), U32, 18, ReadOnly},
    {offsetof(DioBlock, ao), I32, 16, Plain},
    {offsetof(DioBlock, etherCatState), U32, 1, ReadOnly},
    {offsetof(DioBlock, sdo.numberByte), U32, 3, Plain},
    {offsetof(DioBlock, sdo.data), I32, 1, Plain},
    {offsetof(DioBlock, sdo.status), I32, 1, ReadOnly},
    {offsetof(DioBlock, sdo.control), U32, 1, Plain},
});

constexpr std::array kSystemRows = std::to_array<MirroredRow>({
    {offsetof(SystemBlock, lifeTick), U32, 19, ReadOnly},
    {offsetof(SystemBlock, servoCount), U32, 2, ReadOnly},
    {offsetof(SystemBlock, interpolatorCount), U32, 1, ReadOnly},
    {offsetof(SystemBlock, servoTick), U32, 20, ReadOnly},
    {offsetof(SystemBlock, packetErrors), U32, 1, ReadOnly},
    {offsetof(SystemBlock, foundEcatDevices), U32, 1, ReadOnly},
    {offsetof(SystemBlock, upTimersMs), U32, 128, Anyone},
});

constexpr std::array kInterpolatorRows = std::to_array<MirroredRow>({
    {offsetof(InterpolatorBlock, number), U32, 1, ReadOnly},
    {offsetof(InterpolatorBlock, numberAxes), U32, 1, MovesPath},
    {offsetof(InterpolatorBlock, bufferSize), U32, 1, ReadOnly},
    {offsetof(InterpolatorBlock, commandPar), I32, 12, MovesPath},
    {offsetof(InterpolatorBlock, status), U32, 2, ReadOnly},
    {offsetof(InterpolatorBlock, actGFunc), U32, 5, ReadOnly},
    {offsetof(InterpolatorBlock, origPosition), F64, 3 * kPathAxisCount, ReadOnly},
    {offsetof(InterpolatorBlock, backlash), F64, 2 * kPathAxisCount, MovesPath},
    {offsetof(InterpolatorBlock, speed), F64, kPathAxisCount, ReadOnly},
    {offsetof(InterpolatorBlock, ratio), F64, kPathAxisCount, MovesPath},
    {offsetof(InterpolatorBlock, mPar), F64, 26, ReadOnly},
    {offsetof(InterpolatorBlock, relSpeed), F64, 1, Plain},
    {offsetof(InterpolatorBlock, setSpeed), F64, 3, ReadOnly},
    {offsetof(InterpolatorBlock, speedLimit), F64, 2 * kPathAxisCount, MovesPath},
    {offsetof(InterpolatorBlock, workUs), F64, 2, ReadOnly},
    {offsetof(InterpolatorBlock, line), U32, 2, ReadOnly},
    {offsetof(InterpolatorBlock, commandStatus), I32, 1, ReadOnly},
    {offsetof(InterpolatorBlock, mFunc), U32, 1, Plain},
    {offsetof(InterpolatorBlock, command), I32, 1, MovesPath},
});

constexpr std::array kGuardRows{MirroredRow{0, F64, sizeof(Memories::guard) / sizeof(double), ReadOnly}};

}  // namespace

std::span<const MirroredRow> mirroredRowsOf(Memory memory) {
    switch (memory) {
        case Memory::Servo: return kServoRows;
        case Memory::Dio: return kDioRows;
        case Memory::System: return kSystemRows;
        case Memory::Interpolator: return kInterpolatorRows;
        case Memory::Guard: return kGuardRows;
        default: return {};
    }
}

}  // namespace servodesk::core::plc
