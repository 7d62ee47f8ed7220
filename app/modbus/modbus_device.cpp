#include "app/modbus/modbus_device.h"

#include <cmath>

#include "app/device/sampler_without_recorder.h"
#include "app/modbus/catalogue.h"
#include "protocols/base/co_try.h"
#include "protocols/modbus/port.h"
#include "protocols/modbus/simulator.h"
#include "protocols/modbus/tcp_stream.h"

namespace servodesk::modbus {
namespace {

/// Without it, a server that nobody reads would be shown as connected for ever.
constexpr std::chrono::seconds kHeartbeatPeriod{1};
constexpr int kWidestGap = 32;
constexpr std::size_t kUsualChannelCount = 3;

class ModbusLink final : public Link, public SamplerWithoutRecorder {
public:
    ModbusLink(std::unique_ptr<PortHandle> port, std::string place, Catalogue catalogue)
        : SamplerWithoutRecorder(Text::tr("Modbus gives no access to a controller's own oscilloscope.")),
          port_(std::move(port)),
          place_(std::move(place)),
          catalogue_(std::move(catalogue)) {}

    const std::vector<VariableRow>& rows() const { return catalogue_.rows; }

    Task<Result<Identity>> connect() override {
        CO_TRY(greet(Priority::Normal));
        bridgesGaps_ = true;
        heartbeat_.start(kHeartbeatPeriod, [this] { beat(); });
        const bool isSimulated = catalogue_.address.port == "sim";
        co_return Identity{isSimulated ? Text::tr("Simulated controller") : Text::tr("Modbus server"),
                           {},
                           Text::tr("Modbus TCP, unit %1").arg(catalogue_.server.unit),
                           isSimulated};
    }

    const Dictionary& dictionary() const override { return catalogue_.dictionary; }
    std::vector<std::string> dictionaryWarnings() const override { return catalogue_.warnings; }

    Result<> useAddressMap(const AddressMap& /*map*/) override {
        return fail(Cause::Refused, Text::tr("A Modbus server takes a variable list, and no address map."));
    }

    std::vector<std::string> changeableOptions() const override {
        return {"variables", "offset", "multiplier", "stride", "words"};
    }

    Task<Result<>> useOption(std::string key, std::string value) override {
        if (std::ranges::count(changeableOptions(), key) == 0) {
            CO_TRY(Link::useOption(key, value));
        }
        DeviceAddress address = catalogue_.address;
        address.options.erase(key);
        if (!value.empty()) {
            address.options[key] = value;
        }
        Result<Catalogue> catalogue = Catalogue::of(address);
        CO_CHECK(catalogue);
        catalogue_ = std::move(*catalogue);
        co_return Result<>{};
    }

    Result<Parameter> rawParameter(const std::string& text) const override {
        return catalogue_.find(text).map([](const Variable& variable) { return variable.parameter; });
    }
    std::string rawExample() const override { return "16:i16"; }

    Result<> checkPresent(const Parameter& parameter) const override {
        return catalogue_.accessOf(parameter.name).map([](const Access&) {});
    }

    Task<Result<Reading>> read(ParameterRef parameter, Dispatch dispatch) override {
        const std::vector<ParameterRef> one{parameter};
        const Readings readings = co_await readAll(one, dispatch);
        co_return readings.results.front();
    }

    bool readsManyAtOnce() const override { return true; }
    Task<std::vector<Result<Reading>>> readMany(std::vector<ParameterRef> parameters,
                                                Dispatch dispatch) override {
        const Readings readings = co_await readAll(parameters, dispatch);
        co_return readings.results;
    }

    Task<Result<>> write(ParameterRef parameter, Value value, Dispatch dispatch) override {
        Result<Access> access = catalogue_.accessOf(parameter->name);
        CO_CHECK(access);
        const Result<std::vector<std::uint16_t>> words = catalogue_.find(parameter->name)->wordsOf(value);
        CO_CHECK(words);
        access->written = *words;
        const Request request{*access, dispatch};
        CO_TRY_VALUE(answer, port_->send(request));
        co_return checkReply(answer.reply, parameter->name);
    }

    std::unique_ptr<Axis> makeAxis(Device& device) override {
        device_ = &device;
        deviceChanged_ = device.changed.connect([this] {
            if (!std::exchange(wasControlled_, device_->isControlled()) && wasControlled_) {
                device_->notice.notify(
                    Severity::Warning,
                    Text::tr("A write over Modbus can start the machine, and Stop does not "
                             "reach it. Keep its own emergency stop at hand."));
            }
        });
        return nullptr;
    }

    Sampler* sampler() override { return this; }

    std::vector<std::string> usualChannels() const override {
        std::vector<std::string> names;
        for (const ParameterRef& parameter : dictionary().parameters()) {
            if (names.size() < kUsualChannelCount && checkPresent(*parameter)) {
                names.push_back(parameter->name);
            }
        }
        return names;
    }

    Task<Result<SamplingPlan>> prepare(std::vector<ParameterRef> channels) override {
        channels_ = channels;
        // The network and the server set the pace, so one sweep is timed.
        const Nanoseconds start = port_->home().now();
        const Dispatch normal;
        const Readings readings = co_await readAll(channels, normal);
        for (const Result<Reading>& result : readings.results) {
            CO_CHECK(result);
        }
        co_return SamplingPlan{Text::tr("Modbus reads"),
                               std::max(kSamplePeriod * readings.requestCount, port_->home().now() - start)};
    }

    Task<Result<Sweep>> sweep(Cancellation cancellation) override {
        const std::vector<ParameterRef> channels = channels_;
        const Dispatch sampling{Priority::Sampling, cancellation};
        const Readings readings = co_await readAll(channels, sampling);
        Sweep taken{.isDoubtful = readings.wasRetried};
        for (std::size_t at = 0; at < channels.size(); ++at) {
            const Result<Reading>& reading = readings.results[at];
            CO_CHECK(reading);
            const double value = channels[at]->toPlotted(reading->value);
            taken.times.push_back(reading->time);
            taken.values.push_back(std::isinf(value) ? std::numeric_limits<double>::quiet_NaN() : value);
        }
        co_return taken;
    }

private:
    struct Readings {
        std::vector<Result<Reading>> results;
        std::int64_t requestCount = 0;
        bool wasRetried = false;
    };

    static bool namesNoUnit(const Reply& reply) {
        return reply.exception == kNoPathToUnit || reply.exception == kUnitIsSilent;
    }

    static Result<> checkReply(const Reply& reply, const std::string& subject) {
        if (reply.exception == 0) {
            return {};
        }
        return fail(namesNoUnit(reply) ? Cause::Timeout : Cause::Rejected,
                    Text::tr("%1: %2").arg(subject, describeException(reply.exception)));
    }

    /// Modbus has no greeting that every server knows, but even a refused read shows that one is there.
    Task<Result<>> greet(Priority priority) {
        const Request request{.dispatch = {.priority = priority},
                              .isIdentification = priority == Priority::Normal};
        CO_TRY_VALUE(answer, port_->send(request));
        const std::string subject = Text::tr("%1, unit %2").arg(place_, catalogue_.server.unit);
        co_return namesNoUnit(answer.reply) ? checkReply(answer.reply, subject) : Result<>();
    }

    void beat() {
        if (!device_->isReady()) {
            return;
        }
        if (std::exchange(hasHeard_, false)) {
            heartbeat_.start(kHeartbeatPeriod, [this] { beat(); });
            return;
        }
        device_->run(greet(Priority::Polling), [this](const Result<>& greeted) {
            heartbeat_.start(kHeartbeatPeriod, [this] { beat(); });
            if (!greeted) {
                device_->noteFailure(greeted.error());
            }
        });
    }

    Task<Readings> readAll(std::vector<ParameterRef> parameters, Dispatch dispatch) {
        Readings readings{std::vector<Result<Reading>>(parameters.size())};
        // Copies, since the list may change while the requests are under way.
        std::vector<Variable> variables;
        std::vector<Access> wanted;
        std::vector<Result<Reading>*> results;
        for (std::size_t at = 0; at < parameters.size(); ++at) {
            if (const Result<Access> access = catalogue_.accessOf(parameters[at]->name)) {
                variables.push_back(*catalogue_.find(parameters[at]->name));
                wanted.push_back(*access);
                results.push_back(&readings.results[at]);
            } else {
                readings.results[at] = fail(access.error());
            }
        }
        std::deque<std::pair<JoinedRead, Task<Result<Answer>>>> reads;
        for (const JoinedRead& read : planReads(wanted, catalogue_.server, bridgesGaps_ ? kWidestGap : 0)) {
            reads.emplace_back(read, port_->send({read.access, dispatch}));
        }
        for (; !reads.empty(); reads.pop_front()) {
            const JoinedRead& read = reads.front().first;
            const Task<Result<Answer>>& sending = reads.front().second;
            const Result<Answer> answer = co_await sending;
            ++readings.requestCount;
            hasHeard_ = hasHeard_ || answer;
            readings.wasRetried = readings.wasRetried || (answer && answer->wasRetried);
            const bool isToBeSplit = answer && answer->reply.exception != 0 && read.members.size() > 1;
            // Some servers refuse a read that touches a register which they lack.
            bridgesGaps_ = bridgesGaps_ && !isToBeSplit;
            for (const std::size_t member : read.members) {
                if (isToBeSplit) {
                    reads.emplace_back(JoinedRead{wanted[member], {member}},
                                       port_->send({wanted[member], dispatch}));
                } else {
                    *results[member] =
                        readingOf(variables[member], answer, wanted[member].first - read.access.first);
                }
            }
        }
        co_return readings;
    }

    static Result<Reading> readingOf(const Variable& variable, const Result<Answer>& answer, int firstWord) {
        if (!answer) {
            return fail(answer.error());
        }
        return checkReply(answer->reply, variable.parameter.name).map([&] {
            const auto words = std::span(answer->reply.values).subspan(static_cast<std::size_t>(firstWord));
            return Reading{variable.valueOf(words), answer->time, Quality::Good};
        });
    }

    std::unique_ptr<PortHandle> port_;
    std::string place_;
    Catalogue catalogue_;
    std::vector<ParameterRef> channels_;
    Device* device_ = nullptr;
    Subscription deviceChanged_;
    bool wasControlled_ = false;
    bool bridgesGaps_ = true;
    bool hasHeard_ = false;
    Timer heartbeat_{port_->home()};
};

}  // namespace

Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench) {
    const bool isSimulated = address.port == "sim";
    const Result<TcpPeer> peer = isSimulated ? TcpPeer() : TcpPeer::parse(address.port);
    Result<Catalogue> catalogue = peer.and_then([&](const TcpPeer&) { return Catalogue::of(address); });
    if (!catalogue) {
        return fail(catalogue.error());
    }
    Scheduler& ports = workbench.portScheduler();
    const std::string place = isSimulated ? address.port : peer->text();
    auto port = std::make_unique<PortHandle>(
        workbench.scheduler(), ports,
        [&ports, traffic = workbench.sharedTraffic(), place, isSimulated, to = *peer,
         unit = catalogue->server.unit] {
            return std::make_unique<Port>(ports, traffic, place, unit,
                                          isSimulated ? makeSimulatedController(ports) : makeTcpStream(to));
        });
    return std::make_unique<Device>(
        address, std::make_unique<ModbusLink>(std::move(port), place, std::move(*catalogue)),
        workbench.scheduler(), workbench.journal());
}

const std::vector<VariableRow>* variableRowsOf(const Device& device) {
    const auto* link = dynamic_cast<const ModbusLink*>(&device.link());
    return link != nullptr ? &link->rows() : nullptr;
}

}  // namespace servodesk::modbus
