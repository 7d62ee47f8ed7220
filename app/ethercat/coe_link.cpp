#include "app/ethercat/coe_link.h"

#include "app/ethercat/coe_address.h"
#include "app/ethercat/esi.h"
#include "app/ethercat/wires.h"
#include "app/files/numbers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/cia402_drive.h"
#include "protocols/ethercat/slave/eeprom.h"
#include "protocols/ethercat/slave/scan.h"
#include "protocols/ethercat/slave/sdo.h"
#include "protocols/ethercat/slave/sii.h"

namespace servodesk {
namespace {

ethercat::SdoAddress sdoAddressOf(const Parameter& parameter) {
    return {static_cast<std::uint16_t>(*parameter.address), parameter.subIndex.value_or(0)};
}

std::size_t bytesOfType(const Parameter& parameter) {
    return static_cast<std::size_t>(parameter.type.bits) / 8;
}

class CoeLink final : public Link {
public:
    CoeLink(EthercatLines& lines, DeviceAddress address, std::size_t position,
            std::vector<ethercat::SlaveDescription> esi)
        : lines_(lines), address_(std::move(address)), position_(position), esi_(std::move(esi)) {}

    Task<Result<Identity>> connect() override {
        const Result<std::shared_ptr<ethercat::Line>> line = lines_.open(address_.port);
        CO_CHECK(line);
        line_ = *line;
        CO_TRY(line_->checkNoOtherMaster());
        foreignFrames_ = line_->strayFrames().foreign;
        CO_TRY_VALUE(count, ethercat::countSlaves(*line_));
        if (count == 0) {
            co_return fail(ethercat::noSlaveFound());
        }
        if (position_ >= count) {
            co_return fail(Cause::Rejected, Text::tr("There is no slave %1: the last on %2 is %3.")
                                                .arg(position_, address_.port, count - 1));
        }
        CO_TRY_VALUE(image, ethercat::readSii(slave()));
        CO_CHECK(describe(ethercat::parseSii(image)));
        co_return Identity{description_.name.empty() ? Text::tr("EtherCAT slave").arg() : description_.name,
                           formatHex(description_.identity.revision, 8),
                           Text::tr("EtherCAT, slave %1").arg(position_), line_->wire().isSimulated()};
    }

    const Dictionary& dictionary() const override { return Dictionary::builtIn("ethercat"); }

    Result<> useAddressMap(const AddressMap& /*map*/) override {
        return fail(Cause::Refused, Text::tr("An EtherCAT slave needs no address map."));
    }

    Result<Parameter> rawParameter(const std::string& text) const override {
        return rawCoeParameter(text, description_.identity.vendor);
    }

    std::string rawExample() const override { return "0x6064.0:i32"; }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override {
        CO_TRY(prepare(dispatch));
        const ethercat::SdoAddress object = sdoAddressOf(*parameter);
        ethercat::SdoResult<ethercat::Bytes> data = co_await coe_->upload(object);
        // The mailbox has repeated lost frames. What is left is tried again for as long as that is quick.
        const Nanoseconds until = askedAt_ + std::chrono::milliseconds(1500);
        for (int again = 0; again < 2 && !data && data.error().error.isLinkFailure() && now() < until;
             ++again) {
            data = co_await coe_->upload(object);
        }
        if (!data) {
            co_return fail(data.error().error);
        }
        CO_CHECK(checkSize(*parameter, data->size()));
        data->resize(sizeof(std::uint64_t));
        const std::int64_t raw = parameter->type.fromPattern(ethercat::load<std::uint64_t>(*data));
        co_return Reading{parameter->fromRaw(raw), now(), Quality::Good};
    }

    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override {
        const Result<std::int64_t> raw = parameter->toRaw(value);
        CO_CHECK(raw);
        CO_TRY(prepare(dispatch));
        const ethercat::SdoAddress object = sdoAddressOf(*parameter);
        // Some slaves take a wrong size, and fill the rest with what lies around. A setting has been read.
        if (parameter->kind != ParameterKind::Setting) {
            const ethercat::SdoResult<ethercat::Bytes> held = co_await coe_->upload(object);
            if (!held && held.error().abortCode == 0) {
                co_return fail(held.error().error);
            }
            CO_CHECK(held ? checkSize(*parameter, held->size()) : Result<>());
        }
        CO_TRY(coe_->writeNumber(object.index, object.subIndex, static_cast<std::uint64_t>(*raw),
                                 bytesOfType(*parameter)));
        co_return Result<>{};
    }

    std::unique_ptr<Axis> makeAxis(Device& /*device*/) override { return nullptr; }

    Task<Result<>> requirePowerOff(std::string action) override {
        namespace cia402 = ethercat::cia402;
        constexpr std::int64_t kOperationEnabled = 0x04;
        CO_TRY(prepare({}));
        for (std::size_t axis = 0; axis < cia402::kMostAxes; ++axis) {
            const ethercat::SdoAddress object{cia402::ofAxis(cia402::kStatusWord, axis), 0};
            const ethercat::SdoResult<ethercat::Bytes> status = co_await coe_->upload(object);
            if (!status && (axis == 0 || status.error().abortCode == 0)) {
                co_return fail(status.error().error);
            }
            if (!status) {
                break;
            }
            if (!status->empty() && (status->front() & kOperationEnabled) != 0) {
                co_return fail(Cause::Refused, Text::tr("%1 needs the power stage off.").arg(action));
            }
        }
        co_return Result<>{};
    }

    Sampler* sampler() override { return nullptr; }

private:
    ethercat::SlaveLink slave() const { return {*line_, position_}; }
    Nanoseconds now() const { return lines_.scheduler().now(); }

    Result<> describe(const ethercat::SiiContent& sii) {
        const ethercat::SlaveIdentity& identity = sii.description.identity;
        const ethercat::SlaveDescription* listed = ethercat::findDescription(esi_, identity);
        if (!esi_.empty() && listed == nullptr) {
            return fail(Cause::Rejected,
                        Text::tr("%1 does not describe slave %2, which has vendor %3 and product %4.")
                            .arg(address_.option("esi"), position_, formatHex(identity.vendor, 8),
                                 formatHex(identity.product, 8)));
        }
        description_ = listed != nullptr ? *listed : sii.description;
        description_.identity = identity;
        siiProblem_ = sii.problem;
        isPrepared_ = false;
        return {};
    }

    Result<> checkSize(const Parameter& parameter, std::size_t bytes) const {
        if (bytes == bytesOfType(parameter)) {
            return {};
        }
        return fail(Cause::Rejected, Text::tr("%1 of slave %2 has %3 bits, so it is no %4.")
                                         .arg(ethercat::nameOf(sdoAddressOf(parameter)), position_, 8 * bytes,
                                              parameter.type.name()));
    }

    Task<Result<>> prepare(Dispatch dispatch) {
        if (dispatch.isCancelled()) {
            co_return fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        if (line_->strayFrames().foreign != foreignFrames_) {
            co_return fail(Cause::Refused, Text::tr("Another master has started on %1.").arg(address_.port));
        }
        if (!isPrepared_) {
            CO_TRY(openMailbox());
        }
        askedAt_ = now();
        co_return Result<>{};
    }

    Task<Result<>> openMailbox() {
        if (!description_.coe || !description_.hasMailbox()) {
            const std::string cause = Text::tr(
                                          "Slave %1 has no CoE mailbox, so it has no objects. If it should "
                                          "have one, name its ESI file with esi=FILE.")
                                          .arg(position_);
            co_return fail(Cause::Refused, siiProblem_.empty() ? cause : cause + " " + siiProblem_);
        }
        CO_TRY_VALUE(status, ethercat::readAlStatus(slave()));
        if (status.state == ethercat::AlState::Boot) {
            co_return fail(Cause::Refused,
                           Text::tr("Slave %1 is in BOOT, as for a firmware update.").arg(position_));
        }
        if (status.state == ethercat::AlState::Init) {
            CO_TRY(ethercat::enterPreOp(slave(), description_));
        }
        // An earlier master may have given the mailbox another place or size.
        CO_TRY_VALUE(registers, slave().read(0x0800, 16));
        for (std::size_t number = 0; number < 2; ++number) {
            description_.syncManagers[number].start = ethercat::load<std::uint16_t>(registers, 8 * number);
            description_.syncManagers[number].length =
                ethercat::load<std::uint16_t>(registers, 8 * number + 2);
        }
        // Another request may have got here first, and be using the client.
        if (!coe_) {
            coe_ = std::make_unique<ethercat::Coe>(slave(), description_);
        } else if (!isPrepared_) {
            coe_->restart();
        }
        isPrepared_ = true;
        co_return Result<>{};
    }

    EthercatLines& lines_;
    DeviceAddress address_;
    std::size_t position_;
    std::vector<ethercat::SlaveDescription> esi_;

    std::shared_ptr<ethercat::Line> line_;
    std::uint64_t foreignFrames_ = 0;
    ethercat::SlaveDescription description_;
    std::string siiProblem_;
    bool isPrepared_ = false;
    Nanoseconds askedAt_{0};
    std::unique_ptr<ethercat::Coe> coe_;
};

}  // namespace

Result<std::unique_ptr<Device>> openEthercatSlave(const DeviceAddress& address, EthercatLines& lines,
                                                  Journal& journal) {
    for (const auto& [key, value] : address.options) {
        if (key != "slave" && key != "esi") {
            return fail(Cause::Invalid,
                        Text::tr("EtherCAT has no option \"%1\". It has slave and esi.").arg(key));
        }
    }
    const std::string text = address.option("slave", "0");
    const std::int64_t position = parseInteger(text).value_or(-1);
    if (!std::in_range<std::uint16_t>(position)) {
        return fail(Cause::Invalid,
                    Text::tr("The slave is its position on the bus, from 0, not \"%1\".").arg(text));
    }
    Result<std::vector<ethercat::SlaveDescription>> esi;
    if (const std::string path = address.option("esi"); !path.empty()) {
        esi = loadEsi(path);
    }
    if (!esi) {
        return fail(Cause::File, esi.error().message);
    }
    auto link =
        std::make_unique<CoeLink>(lines, address, static_cast<std::size_t>(position), std::move(*esi));
    return std::make_unique<Device>(address, std::move(link), lines.scheduler(), journal);
}

}  // namespace servodesk
