#include "protocols/modbus/simulator.h"

#include <cmath>
#include <numbers>

#include "protocols/transports/handlers.h"

namespace servodesk::modbus {

const char* const kSimulatedVariables =
    "name,offset,table,type,scale,unit,access\n"
    "position,0,input,i32,1000,mm,r\n"
    "speed,4,input,f32,,mm/s,r\n"
    "swings,8,input,u32,,,r\n"
    "amplitude,12,holding,u16,10,mm,rw\n"
    "running,14,coil,bool,,,rw\n"
    "forward,16,discrete,bool,,,r\n";

namespace {

/// The start of its TGM_Data.
struct SlideData {
    std::int32_t positionUm = 0;
    float speedMmS = 0;
    std::uint32_t swings = 0;
    std::uint16_t amplitudeTenthsMm = 1000;
    std::uint16_t isRunning = 1;
    std::uint32_t isForward = 0;
};

class SimulatedController final : public ByteStream {
public:
    explicit SimulatedController(Scheduler& scheduler)
        : scheduler_(scheduler), delay_(scheduler), ranAt_(scheduler.now()) {
        core::storeAt(memories_->data.data(), SlideData{});
    }

    Result<> open(int /*baud*/) override { return {}; }
    Result<> setBaud(int /*baud*/) override { return {}; }
    void close() override {
        delay_.stop();
        input_.clear();
    }

    void write(std::span<const std::uint8_t> bytes) override {
        constexpr std::chrono::microseconds kReplyTime{500};
        input_.insert(input_.end(), bytes.begin(), bytes.end());
        if (std::optional<Frame> frame = takeFrame(input_).value_or(std::nullopt)) {
            runPlc();
            frame->pdu = replyTo(frame->pdu);
            delay_.start(kReplyTime, [this, reply = encode(*frame)] { callHandler(onBytes, reply); });
        }
    }

private:
    /// One swing a second.
    void runPlc() {
        constexpr double kTurn = 2 * std::numbers::pi;
        auto slide = core::loadAt<SlideData>(memories_->data.data());
        const double rateHz = slide.isRunning & 1U;
        swings_ += rateHz * toSeconds(scheduler_.now() - ranAt_);
        ranAt_ = scheduler_.now();
        const double amplitudeMm = slide.amplitudeTenthsMm / 10.0;
        slide.positionUm =
            static_cast<std::int32_t>(std::lround(1000 * amplitudeMm * std::sin(kTurn * swings_)));
        slide.speedMmS = static_cast<float>(amplitudeMm * kTurn * rateHz * std::cos(kTurn * swings_));
        slide.swings = static_cast<std::uint32_t>(swings_);
        slide.isForward = slide.speedMmS > 0 ? 1 : 0;
        core::storeAt(memories_->data.data(), slide);
    }

    Bytes replyTo(const Bytes& pdu) {
        std::variant<core::Batch, Bytes> plan = responder_.examine(pdu);
        auto* batch = std::get_if<core::Batch>(&plan);
        if (batch == nullptr) {
            return std::get<Bytes>(plan);
        }
        for (const core::Write& write : batch->writes) {
            using Kind = core::Write::Kind;
            const auto held = static_cast<std::uint32_t>(memories_->read(write.where));
            const auto given = static_cast<std::uint32_t>(write.value);
            const std::uint32_t withBits = write.kind == Kind::SetBits ? held | given : held & ~given;
            memories_->write(write.where, write.kind == Kind::Set ? given : withBits);
        }
        for (const core::Register& where : batch->reads) {
            batch->values.push_back(memories_->read(where));
        }
        return responder_.reply(pdu, batch->values);
    }

    Scheduler& scheduler_;
    Timer delay_;
    Nanoseconds ranAt_;
    double swings_ = 0;
    Bytes input_;
    Responder responder_{kSimulatedLayout};
    std::unique_ptr<core::Memories> memories_ = std::make_unique<core::Memories>();
};

}  // namespace

std::unique_ptr<ByteStream> makeSimulatedController(Scheduler& scheduler) {
    return std::make_unique<SimulatedController>(scheduler);
}

}  // namespace servodesk::modbus
