// An uplink scheduler for ns-3's LTE cell that an outside program can steer. It watches every grant. Until it is given
// widths, it leaves the grants to ns-3's own proportional-fair scheduler.
#pragma once

#include <ns3/lte-module.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>
#include <optional>
#include <vector>

namespace lcpa {

using namespace ns3;

inline double Decibels(double ratio) { return 10 * std::log10(ratio); }

// The quality index that ns-3's own link adaptation gives an uplink SNR. It aims at a bit error rate of 0.00005.
inline int QualityAt(LteAmc& amc, double snrDb) {
  double gap = -std::log(5 * 0.00005) / 1.5;
  return amc.GetCqiFromSpectralEfficiency(std::log2(1 + std::pow(10, snrDb / 10) / gap));
}

// What the base station has seen of one device since it last reported.
struct Tally {
  uint64_t bits = 0;
  int grants = 0;
  int failures = 0;
  int blocks = 0;
  // Each is scaled to a grant of one block, so that grants of any width compare.
  std::vector<double> snrsDb;
};

class SteeredScheduler : public PfFfMacScheduler, private FfMacSchedSapProvider, private FfMacSchedSapUser {
 public:
  static TypeId GetTypeId() {
    static TypeId type =
        TypeId("lcpa::SteeredScheduler").SetParent<PfFfMacScheduler>().AddConstructor<SteeredScheduler>();
    return type;
  }

  // It stands between the MAC and ns-3's scheduler, in both directions.
  FfMacSchedSapProvider* GetFfMacSchedSapProvider() override { return this; }

  void SetFfMacSchedSapUser(FfMacSchedSapUser* mac) override {
    mac_ = mac;
    PfFfMacScheduler::SetFfMacSchedSapUser(this);
  }

  // From now on the device always has data.
  Tally& Watch(uint16_t rnti) { return devices_[rnti].tally; }

  // Each device's mean blocks in a slot, by RNTI. They need not be whole.
  void Steer(int bandBlocks, const std::map<uint16_t, double>& widths) {
    bandBlocks_ = bandBlocks;
    for (auto& [rnti, device] : devices_) {
      device.width = widths.at(rnti);
      device.owedBlocks = 0;
    }
  }

  void LeaveToNs3() { bandBlocks_.reset(); }

 private:
  // ns-3 tells whether a grant was decoded this many slots after it was made, and tries each block four times.
  static constexpr size_t kFeedbackSlots = 7;
  static constexpr int kTransmissions = 4;
  static constexpr size_t kRememberedSlots = 16;
  // The RLC cannot fill a smaller transport block.
  static constexpr int kLeastBytes = 8;
  static constexpr uint8_t kFullBuffer = 63;
  static constexpr uint8_t kFirstDataChannel = 3;
  // A block with no signal is reported far below this.
  static constexpr double kNoSignalDb = -200;

  struct Device {
    Tally tally;
    std::optional<double> lastSnrDb;
    double width = 0;
    double owedBlocks = 0;
  };

  struct Grant {
    UlDciListElement_s dci;
    int transmission;
  };

  struct Slot {
    uint16_t number;
    std::map<uint16_t, Grant> grants;
  };

  FfMacSchedSapProvider& Own() { return *PfFfMacScheduler::GetFfMacSchedSapProvider(); }

  void SchedUlTriggerReq(const SchedUlTriggerReqParameters& trigger) override {
    slots_.push_front({trigger.m_sfnSf, {}});
    slots_.resize(kRememberedSlots);
    std::vector<uint16_t> failed;
    for (const auto& feedback : trigger.m_ulInfoList) {
      if (feedback.m_receptionStatus == UlInfoListElement_s::NotOk && devices_.count(feedback.m_rnti)) {
        devices_[feedback.m_rnti].tally.failures++;
        failed.push_back(feedback.m_rnti);
      }
    }
    if (bandBlocks_) {
      SchedUlConfigInd(GrantWidths(failed));
    } else {
      ReportFullBuffers(trigger.m_sfnSf);
      Own().SchedUlTriggerReq(trigger);
    }
  }

  // A device that is not decoded gets no buffer report through, and ns-3 would then stop granting it anything.
  void ReportFullBuffers(uint16_t slot) {
    SchedUlMacCtrlInfoReqParameters reports;
    reports.m_sfnSf = slot;
    for (const auto& [rnti, device] : devices_) {
      auto& report = reports.m_macCeList.emplace_back();
      report.m_rnti = rnti;
      report.m_macCeType = MacCeListElement_s::BSR;
      report.m_macCeValue.m_bufferStatus.assign(4, 0);
      report.m_macCeValue.m_bufferStatus.back() = kFullBuffer;
    }
    Own().SchedUlMacCtrlInfoReq(reports);
  }

  // Repeats come first, and count against their device's width. The others follow, the one that is owed most first.
  SchedUlConfigIndParameters GrantWidths(const std::vector<uint16_t>& failed) {
    SchedUlConfigIndParameters slot;
    int freeBlocks = *bandBlocks_;
    auto grant = [&](UlDciListElement_s dci) {
      dci.m_rbStart = *bandBlocks_ - freeBlocks;
      freeBlocks -= dci.m_rbLen;
      devices_[dci.m_rnti].owedBlocks -= dci.m_rbLen;
      slot.m_dciList.push_back(dci);
    };
    std::multimap<double, uint16_t, std::greater<>> queue;
    for (auto& [rnti, device] : devices_) {
      device.owedBlocks = std::min<double>(device.owedBlocks + device.width, *bandBlocks_);
      const Grant* earlier = EarlierGrant(rnti);
      if (std::count(failed.begin(), failed.end(), rnti) && earlier && earlier->transmission < kTransmissions &&
          earlier->dci.m_rbLen <= freeBlocks) {
        UlDciListElement_s repeat = earlier->dci;
        repeat.m_ndi = 0;
        grant(repeat);
      } else {
        queue.emplace(device.owedBlocks - device.width, rnti);
      }
    }
    for (const auto& [arrears, rnti] : queue) {
      const Device& device = devices_[rnti];
      int blocks = std::min<double>({std::ceil(device.width), std::round(device.owedBlocks), 1.0 * freeBlocks});
      if (auto dci = NewGrant(rnti, blocks)) {
        grant(*dci);
      }
    }
    return slot;
  }

  // The one whose feedback arrives in this slot.
  const Grant* EarlierGrant(uint16_t rnti) const {
    const auto& grants = slots_[kFeedbackSlots].grants;
    auto found = grants.find(rnti);
    return found == grants.end() ? nullptr : &found->second;
  }

  // The MCS follows the last SNR, spread over the new width.
  std::optional<UlDciListElement_s> NewGrant(uint16_t rnti, int blocks) {
    if (blocks < 1) {
      return std::nullopt;
    }
    auto snrDb = devices_[rnti].lastSnrDb;
    UlDciListElement_s dci{};
    dci.m_rnti = rnti;
    dci.m_rbLen = blocks;
    dci.m_mcs = amc_->GetMcsFromCqi(std::max(1, snrDb ? QualityAt(*amc_, *snrDb - Decibels(blocks)) : 0));
    dci.m_tbSize = amc_->GetUlTbSizeFromMcs(dci.m_mcs, blocks) / 8;
    dci.m_ndi = 1;
    return dci.m_tbSize < kLeastBytes ? std::nullopt : std::optional(dci);
  }

  void SchedUlConfigInd(const SchedUlConfigIndParameters& slot) override {
    for (const auto& dci : slot.m_dciList) {
      if (devices_.count(dci.m_rnti)) {
        const Grant* repeated = dci.m_ndi ? nullptr : EarlierGrant(dci.m_rnti);
        slots_.front().grants[dci.m_rnti] = {dci, repeated ? repeated->transmission + 1 : 1};
        devices_[dci.m_rnti].tally.grants++;
        devices_[dci.m_rnti].tally.blocks += dci.m_rbLen;
      }
    }
    mac_->SchedUlConfigInd(slot);
  }

  // The SNRs arrive by block, so only the slot's grants tell whose they are.
  void SchedUlCqiInfoReq(const SchedUlCqiInfoReqParameters& measured) override {
    auto slot = std::find_if(slots_.begin(), slots_.end(), [&](const Slot& s) { return s.number == measured.m_sfnSf; });
    if (measured.m_ulCqi.m_type != UlCqi_s::PUSCH || slot == slots_.end()) {
      return;
    }
    if (!bandBlocks_) {
      Own().SchedUlCqiInfoReq(measured);
    }
    for (const auto& [rnti, grant] : slot->grants) {
      // The channel is the same on every block.
      double snrDb = LteFfConverter::fpS11dot3toDouble(measured.m_ulCqi.m_sinr[grant.dci.m_rbStart]);
      if (snrDb > kNoSignalDb) {
        Device& device = devices_[rnti];
        device.lastSnrDb = snrDb + Decibels(grant.dci.m_rbLen);
        device.tally.snrsDb.push_back(*device.lastSnrDb);
      }
    }
  }

  // The bearer that fills the uplink would fill the downlink too, which only slows the simulation.
  void SchedDlRlcBufferReq(const SchedDlRlcBufferReqParameters& buffer) override {
    if (buffer.m_logicalChannelIdentity < kFirstDataChannel) {
      Own().SchedDlRlcBufferReq(buffer);
    }
  }

  void SchedUlMacCtrlInfoReq(const SchedUlMacCtrlInfoReqParameters&) override {}
  void SchedDlConfigInd(const SchedDlConfigIndParameters& p) override { mac_->SchedDlConfigInd(p); }
  void SchedDlPagingBufferReq(const SchedDlPagingBufferReqParameters& p) override { Own().SchedDlPagingBufferReq(p); }
  void SchedDlMacBufferReq(const SchedDlMacBufferReqParameters& p) override { Own().SchedDlMacBufferReq(p); }
  void SchedDlTriggerReq(const SchedDlTriggerReqParameters& p) override { Own().SchedDlTriggerReq(p); }
  void SchedDlRachInfoReq(const SchedDlRachInfoReqParameters& p) override { Own().SchedDlRachInfoReq(p); }
  void SchedDlCqiInfoReq(const SchedDlCqiInfoReqParameters& p) override { Own().SchedDlCqiInfoReq(p); }
  void SchedUlSrInfoReq(const SchedUlSrInfoReqParameters& p) override { Own().SchedUlSrInfoReq(p); }
  void SchedUlNoiseInterferenceReq(const SchedUlNoiseInterferenceReqParameters& p) override {
    Own().SchedUlNoiseInterferenceReq(p);
  }

  FfMacSchedSapUser* mac_ = nullptr;
  Ptr<LteAmc> amc_ = CreateObject<LteAmc>();
  std::map<uint16_t, Device> devices_;
  // The latest first.
  std::deque<Slot> slots_;
  // Set while it is steered.
  std::optional<int> bandBlocks_;
};

}  // namespace lcpa
