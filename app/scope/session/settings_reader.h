#pragma once

#include <list>

#include "app/device/device.h"
#include "app/scope/capture.h"

namespace servodesk {

/// Gives captures the settings that a drive had when they were taken. Destroy it before the device.
class SettingsReader {
public:
    explicit SettingsReader(Device& device);

    /// Adds at once what the device has read lately, and the rest once it has been read. A setting that is
    /// not known has an empty value, and says why where it is shown.
    void addTo(const std::shared_ptr<Capture>& capture, const std::string& source);
    void rename(const std::string& source);
    /// Leaves the link to a test meanwhile.
    void setPaused(bool isPaused);
    bool isBusy() const { return !requests_.empty(); }

    /// Some captures have got all that they will get.
    Signal<> completed;

private:
    struct Entry {
        ParameterRef parameter;
        Reading reading;      ///< the last before the request, until it has been read
        bool isDue = false;   ///< to be read
        bool isLate = false;  ///< it was read after the request
        std::string problem;  ///< why `reading` is not of that time
        Reading before;
    };
    struct Request {
        std::vector<std::weak_ptr<Capture>> captures;
        std::string source;
        std::vector<Entry> entries;
        Nanoseconds time{0};
        std::size_t journalSize = 0;
    };

    Request makeRequest(const std::string& source) const;
    std::vector<CaptureSetting> settingsOf(const Request& request) const;
    void readSoon();
    Task<Done> readAll();
    std::vector<ParameterRef> nextParameters() const;
    void note(const ParameterRef& parameter, const Result<Reading>& result);
    void dropChangedSince(Request& request) const;
    void completeRequests();

    Device& device_;
    std::list<Request> requests_;
    /// Of the latest request. Captures that follow it closely share them.
    std::vector<CaptureSetting> latest_;
    std::optional<Nanoseconds> sharedUntil_;
    bool isPaused_ = false;
    Subscription journalAdded_;
    std::optional<Task<Done>> reading_;
};

}  // namespace servodesk
