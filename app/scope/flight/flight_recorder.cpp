#include "app/scope/session/flight_recorder.h"

#include <algorithm>
#include <list>

#include "app/files/file_io.h"
#include "app/motion/core_sampler.h"
#include "app/scope/flight/fault_watch.h"
#include "app/scope/flight/flight_capture.h"
#include "app/scope/flight/flight_files.h"
#include "app/scope/flight/trickle.h"
#include "app/scope/session/capture_stream.h"
#include "app/scope/session/settings_reader.h"
#include "app/scope/session/sources.h"
#include "app/wall_clock.h"
#include "protocols/base/background.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;

/// A fault is noticed up to this late, and a lost link after its three tries.
constexpr Nanoseconds kLateNotice = 2s;
constexpr Nanoseconds kFlightLookPeriod = 50ms;
/// For the last samples to arrive.
constexpr Nanoseconds kFlightDelay = 200ms;
constexpr Nanoseconds kLongestSettingsWait = 10s;
/// A word that a sweep has brought within this time needs no read of our own.
constexpr Nanoseconds kCoveredFor = 300ms;
constexpr std::size_t kMostRecordsInMemory = 20;
constexpr std::size_t kMostRecordedSamples = 8'000'000;

}  // namespace

class FlightRecorder::Parts {
public:
    Parts(FlightRecorder& owner, Scheduler& scheduler)
        : owner_(owner), scheduler_(scheduler), rewiring_(scheduler), looking_(scheduler) {}

    /// The program may be closed right after a fault.
    ~Parts() {
        for (const Incident& incident : incidents_) {
            if (incident.record && !folder.empty() && !incident.capture->channels.empty()) {
                std::ignore = saveFlightFile(folder, incident.record->source, *incident.capture, kMostFiles,
                                             kMostBytes);
            }
        }
    }
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;

    void watch(const std::string& source, Device& device) {
        if (const auto known = std::ranges::find(watches_, &device, &Watch::device);
            known != watches_.end()) {
            known->source = source;
            return;
        }
        Watch& watch = watches_.emplace_back(Watch{source, &device, streamOf(device), scheduler_.now()});
        watch.subscriptions = {device.changed.connect([this, &watch] { follow(watch); }),
                               device.dictionaryChanged.connect([this] { rewireSoon(); })};
        follow(watch);
    }

    void forget(const Device& device) {
        flush();
        for (Incident& incident : incidents_) {
            if (std::ranges::count(incident.causes, &device, &Blame::device) > 0) {
                close(incident);
                incident.causes.clear();
            }
        }
        watches_.remove_if([&device](const Watch& watch) { return watch.device == &device; });
        rewire();
    }

    /// Makes the taps and reads fit the devices that are connected now.
    void rewire() {
        rewiring_.stop();
        trickles_.clear();
        std::map<const void*, Probes> wanted;
        std::map<std::string, std::vector<Trickle::Reader>> readers;
        for (Watch& watch : watches_) {
            Device& device = *watch.device;
            for (std::size_t index = 0; index < watch.faults.size(); ++index) {
                watch.faults[index].setMeasure(isOn && watch.isConnected ? faultOf(device, index + 1)
                                                                         : std::nullopt);
            }
            if (!isOn || device.axes().empty() || device.link().sampler() == nullptr) {
                continue;
            }
            Probes& ofStream = wanted[streamOf(device)];
            if (!watch.isConnected) {
                continue;
            }
            Stream& stream = streamFor(device);
            Probes own;
            for (const Measure& measure : flightMeasuresOf(device)) {
                measure.addProbesTo(own);
            }
            if (motion::CoreSampler::serviceOf(device) != nullptr) {
                ofStream.insert(ofStream.end(), own.begin(), own.end());
            } else if (!own.empty()) {
                readers[device.address().port].push_back(readerOf(stream, std::move(own)));
            }
        }
        std::erase_if(streams_, [&wanted](const auto& entry) { return !wanted.contains(entry.first); });
        for (auto& [key, stream] : streams_) {
            if (stream.probes != wanted[key]) {
                stream.tap->setProbes(stream.probes = wanted[key]);
            }
        }
        for (auto& [port, ofPort] : readers) {
            trickles_.emplace_back(scheduler_, std::move(ofPort));
        }
    }

    void switchTo(bool wanted) {
        flush();
        for (Incident& incident : incidents_) {
            close(incident);
        }
        isOn = wanted;
        rewire();
    }

    bool isOn = false;
    std::string folder;
    std::vector<FlightRecord> records;

private:
    struct Watch {
        std::string source;
        Device* device = nullptr;
        const void* stream = nullptr;
        Nanoseconds since{0};
        bool isConnected = false;
        bool wasEnabled = false;         ///< only then is a lost link worth a record: drives get switched off
        std::vector<FaultWatch> faults;  ///< of each axis
        std::unique_ptr<SettingsReader> settings;
        std::vector<Subscription> subscriptions;
    };
    struct Stream {
        const void* key = nullptr;
        BlackBox box;
        std::shared_ptr<const Samples> swept;  ///< the latest from the tap
        Probes probes;
        std::unique_ptr<Tap> tap;
    };
    /// Faults of one stream that come together share a record: coupled axes trip as one.
    struct Incident {
        const void* stream = nullptr;
        Nanoseconds noticedAt{0};
        TimeRange times;  ///< of its causes
        std::vector<Blame> causes;
        std::shared_ptr<Capture> capture;
        std::optional<FlightRecord> record;  ///< once it has its samples
    };

    Watch& watchOf(const Device* device) { return *std::ranges::find(watches_, device, &Watch::device); }

    /// What waits may show further faults, so this comes before a walk through the incidents.
    void flush() {
        for (const auto& entry : streams_) {
            entry.second.tap->flush();
        }
    }

    Stream& streamFor(Device& device) {
        Stream& stream = streams_[streamOf(device)];
        if (!stream.tap) {
            stream.key = streamOf(device);
            stream.tap = openTap(device, {[this, &stream](const std::shared_ptr<const Samples>& samples) {
                                     stream.swept = samples;
                                     keep(stream, samples);
                                 }});
        }
        return stream;
    }

    Trickle::Reader readerOf(Stream& stream, Probes probes) {
        return {std::make_shared<const Probes>(std::move(probes)),
                [this, &stream](std::shared_ptr<const Samples> samples) { keep(stream, std::move(samples)); },
                [this, &stream](const Probe& probe) {
                    return stream.swept && scheduler_.now() - stream.swept->reach() < kCoveredFor &&
                           std::ranges::count(*stream.swept->probes, probe) > 0;
                }};
    }

    void keep(Stream& stream, std::shared_ptr<const Samples> samples) {
        for (Watch& watch : watches_) {
            for (std::size_t index = 0; index < watch.faults.size() && watch.stream == stream.key; ++index) {
                for (const auto& [time, isKnown] : watch.faults[index].take(*samples)) {
                    note(watch, {watch.device, index + 1, {}, time}, isKnown);
                }
            }
        }
        Nanoseconds latest = samples->reach();
        for (const Incident& incident : incidents_) {
            latest = incident.record ? latest : std::min(latest, incident.times.from);
        }
        // By the block's start, which is long ago after a stall in which a fault may have come.
        stream.box.dropBefore(std::min(latest, samples->times.front()) - kBefore - kLateNotice);
        stream.box.add(std::move(samples));
    }

    void rewireSoon() {
        if (isOn && !rewiring_.isActive()) {
            rewiring_.start(0ns, [this] { rewire(); });
        }
    }

    void follow(Watch& watch) {
        const std::vector<Axis*> axes = watch.device->axes();
        const bool isConnected = watch.device->state() == Device::State::Connected;
        const bool wasConnected = std::exchange(watch.isConnected, isConnected);
        if (wasConnected != isConnected || axes.size() != watch.faults.size()) {
            watch.faults.resize(axes.size());
            rewireSoon();
        }
        if (wasConnected && !isConnected && watch.wasEnabled) {
            note(watch, {watch.device, 0, Text::tr("The link was lost"), scheduler_.now()}, false);
        }
        bool isEnabled = false;
        for (std::size_t index = 0; index < axes.size(); ++index) {
            const AxisStatus status = axes[index]->status();
            isEnabled = isEnabled || (status.known ? status.enabled : watch.wasEnabled && isConnected);
            using News = FaultWatch::News;
            const News news = status.known ? watch.faults[index].poll(status.fault) : News::None;
            if (news != News::None) {
                note(watch,
                     {watch.device, index + 1, faultLabelsOf(*watch.device, index + 1), scheduler_.now()},
                     news == News::Known);
            }
        }
        watch.wasEnabled = isEnabled;
    }

    /// A cause that `isKnown` can only give an incident its words, or an earlier time.
    void note(Watch& watch, Blame cause, bool isKnown) {
        if (!streams_.contains(watch.stream)) {
            return;
        }
        const auto isSame = [&cause](const Blame& other) {
            return other.device == cause.device && other.axis == cause.axis;
        };
        auto incident = std::ranges::find_if(incidents_, [&](const Incident& each) {
            return each.stream == watch.stream && !each.record &&
                   (cause.time <= each.times.from + kAfter ||
                    (isKnown && std::ranges::any_of(each.causes, isSame)));
        });
        if (incident != incidents_.end()) {
            if (const auto same = std::ranges::find_if(incident->causes, isSame);
                same != incident->causes.end()) {
                same->words = same->words.empty() ? cause.words : same->words;
                same->time = std::min(same->time, cause.time);
                incident->times.from = std::min(incident->times.from, cause.time);
                return;
            }
        }
        if (isKnown) {
            return;
        }
        if (incident == incidents_.end()) {
            incident = incidents_.insert(
                incident,
                {watch.stream, scheduler_.now(), {cause.time, cause.time}, {}, std::make_shared<Capture>()});
            incident->capture->created = wallClockText();
        }
        incident->times = {std::min(incident->times.from, cause.time),
                           std::max(incident->times.to, cause.time)};
        incident->causes.push_back(std::move(cause));
        if (!watch.settings) {
            watch.settings = std::make_unique<SettingsReader>(*watch.device);
        }
        watch.settings->addTo(incident->capture, watch.source);
        if (!looking_.isActive()) {
            looking_.start(kFlightLookPeriod, [this] { look(); });
        }
    }

    void look() {
        flush();
        const Nanoseconds now = scheduler_.now();
        std::vector<FlightRecord> complete;
        incidents_.remove_if([&](Incident& incident) {
            if (now >= std::max(incident.noticedAt, incident.times.to) + kAfter + kFlightDelay) {
                close(incident);
            }
            const auto isReading = [this](const Blame& cause) {
                return watchOf(cause.device).settings->isBusy();
            };
            if (!incident.record || (now < incident.noticedAt + kLongestSettingsWait &&
                                     std::ranges::any_of(incident.causes, isReading))) {
                return false;
            }
            // A copy, which settings that come later still leave alone while it is saved.
            incident.record->capture = std::make_shared<const Capture>(*incident.capture);
            complete.push_back(std::move(*incident.record));
            return true;
        });
        if (!incidents_.empty()) {
            looking_.start(kFlightLookPeriod, [this] { look(); });
        }
        for (FlightRecord& record : complete) {
            if (!record.capture->channels.empty()) {
                saving_.keep(save(std::move(record)));
            }
        }
    }

    /// Gives it its samples and its words.
    void close(Incident& incident) {
        if (incident.record) {
            return;
        }
        const auto stream = streams_.find(incident.stream);
        if (stream == streams_.end()) {
            incident.record.emplace();
            return;
        }
        std::vector<Blamed> blamed;
        blamed.reserve(incident.causes.size());
        for (const Blame& cause : incident.causes) {
            const Watch& watch = watchOf(cause.device);
            blamed.push_back({cause, watch.source, watch.since});
        }
        incident.record = fillFlightCapture(*incident.capture, blamed, stream->second.box);
    }

    Task<Done> save(FlightRecord record) {
        if (!folder.empty()) {
            const std::function<Result<std::string>()> work = [place = folder, record] {
                return saveFlightFile(place, record.source, *record.capture, kMostFiles, kMostBytes);
            };
            const Result<std::string> path = co_await inBackground(scheduler_, work);
            record.path = path.value_or("");
            record.problem = path ? std::string() : path.error().message;
        }
        records.insert(records.begin(), record);
        std::size_t kept = 0;
        for (std::size_t samples = 0;
             kept < std::min(records.size(), kMostRecordsInMemory) && samples < kMostRecordedSamples;
             ++kept) {
            samples += sampleCountOf(*records[kept].capture);
        }
        records.resize(kept);
        owner_.recorded.notify(record);
        co_return Done{};
    }

    FlightRecorder& owner_;
    Scheduler& scheduler_;
    std::list<Watch> watches_;
    std::map<const void*, Stream> streams_;
    std::list<Trickle> trickles_;
    std::list<Incident> incidents_;
    Timer rewiring_;
    Timer looking_;
    TaskScope saving_;
};

FlightRecorder::FlightRecorder(Scheduler& scheduler) : parts_(std::make_unique<Parts>(*this, scheduler)) {}

FlightRecorder::~FlightRecorder() = default;

void FlightRecorder::switchOn(std::string folder) {
    parts_->folder = std::move(folder);
    parts_->switchTo(true);
}

void FlightRecorder::switchOff() {
    parts_->switchTo(false);
}

bool FlightRecorder::isOn() const {
    return parts_->isOn;
}

const std::string& FlightRecorder::folder() const {
    return parts_->folder;
}

void FlightRecorder::watch(const std::string& source, Device& device) {
    parts_->watch(source, device);
}

void FlightRecorder::forget(Device& device) {
    parts_->forget(device);
}

const std::vector<FlightRecord>& FlightRecorder::records() const {
    return parts_->records;
}

std::vector<std::string> FlightRecorder::savedFiles() const {
    return flightFilesIn(folder());
}

std::string defaultFlightFolder() {
    return userDataPath("faults");
}

}  // namespace servodesk
