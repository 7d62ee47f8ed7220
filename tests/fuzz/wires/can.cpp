#include "protocols/canopen/identity.h"
#include "protocols/canopen/pdo.h"
#include "protocols/canopen/sdo_transfer.h"
#include "protocols/transports/slcan.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {
namespace {

void trySlcan(Input& input) {
    const Bytes bytes = input.rest();
    const std::vector<CanFrame> frames = SlcanDecoder().feed(bytes);
    SlcanDecoder decoder;
    std::vector<CanFrame> singly;
    for (const std::uint8_t& byte : bytes) {
        std::ranges::copy(decoder.feed({&byte, 1}), std::back_inserter(singly));
    }
    require(singly == frames, "it does not matter how an adapter's output is cut up");
    for (const CanFrame& frame : frames) {
        const std::string line = encodeSlcanFrame(frame);
        require(decodeSlcanLine(line.substr(0, line.size() - 1)) == frame, "a frame reads back");
    }
}

void trySdo(Input& input, const std::optional<Bytes>& data) {
    using Outcome = canopen::SdoTransfer::Outcome;
    canopen::SdoTransfer transfer(1, {0x1008, 0}, data);
    for (Outcome outcome = Outcome::GoesOn;
         !input.atEnd() && (outcome == Outcome::GoesOn || outcome == Outcome::Foreign);) {
        const CanFrame frame = takeCanFrame(input);
        std::ignore = canopen::describeFrame(frame);
        std::ignore = canopen::formatFrame(frame);
        if (const std::optional<canopen::Emergency> emergency = canopen::decodeEmergency(frame)) {
            std::ignore = canopen::describe(*emergency);
        }
        outcome = transfer.take(frame);
    }
}

Task<canopen::SdoResult<canopen::SdoAnswer>> answerFrom(Input& input) {
    if (input.atEnd() || input.byte() % 4 == 3) {
        co_return tl::unexpected(canopen::SdoError{{Cause::Rejected, "aborted"}, canopen::kAbortNoObject});
    }
    co_return canopen::SdoAnswer{input.piece()};
}

void tryPdos(Input& input) {
    VirtualScheduler clock;
    const CanFrame frame = takeCanFrame(input);
    const canopen::Transfer transfer = [&input](const canopen::SdoRequest&) { return answerFrom(input); };
    const auto pdos = finish(clock, canopen::readTransmitPdos(transfer));
    for (const canopen::TransmitPdo& pdo : pdos.value_or(std::vector<canopen::TransmitPdo>())) {
        std::ignore = pdo.describeTransmission();
        for (const canopen::MappedObject& object : pdo.objects) {
            if (pdo.fits(frame)) {
                std::ignore = canopen::bitsOf(object, frame);
            }
        }
    }
    std::ignore = finish(clock, canopen::readReceivePdos(transfer, [](std::uint16_t) { return true; }));
}

}  // namespace

void feedCan(std::string_view bytes) {
    Input input(bytes);
    const int choice = input.byte() % 4;
    if (choice == 0) {
        trySlcan(input);
    } else if (choice == 1) {
        trySdo(input, std::nullopt);
    } else if (choice == 2) {
        trySdo(input, input.piece());
    } else {
        tryPdos(input);
    }
}

}  // namespace servodesk::fuzz
