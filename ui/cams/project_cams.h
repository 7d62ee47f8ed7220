#pragma once

#include "app/cams/files/cam_json.h"
#include "ui/cams/cam_document.h"

namespace servodesk {
class Machine;
}

namespace servodesk::ui {

/// Keeps a project's cams open in the document, and gives the project each change of them.
class ProjectCamLink {
public:
    ProjectCamLink(CamDocument& document, Machine& machine);

private:
    void followProject();
    void followDocument();

    CamDocument& document_;
    Machine& machine_;
    cams::ProjectCams shared_;  ///< what both sides last agreed on
    bool isFollowing_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
