// One LTE cell of ns-3, whose devices always have data. It links ns-3, which is under the GPL, version 2.
//
// usage: cell BLOCKS DOPPLER_HZ SEED PATH_LOSS_DB...
// It reads commands from standard input, and answers in JSON:
//   table BLOCKS    prints the MCS table for a grant of this width
//   own             ns-3's scheduler gives out the blocks, as it does at the start
//   widths W...     each device gets so many blocks in a slot, on average
//   powers DBM...   each device sends at this power, in place of 23 dBm
//   run SECONDS     simulates, and prints what the base station saw of each device
#include <ns3/core-module.h>
#include <ns3/mobility-helper.h>
#include <ns3/propagation-module.h>
#include <ns3/spectrum-channel.h>

#include <iostream>
#include <utility>

#include "scheduler.h"

namespace lcpa {
namespace {

NS_OBJECT_ENSURE_REGISTERED(SteeredScheduler);

constexpr double kAttachSeconds = 0.3;
constexpr double kBlockHz = 180e3;
constexpr double kSlotsPerSecond = 1000;

struct Device {
  Ptr<LteUeNetDevice> radio;
  Tally* tally = nullptr;

  uint16_t Rnti() const { return radio->GetRrc()->GetRnti(); }
};

void SetDefaults(double dopplerHz) {
  const std::map<std::string, std::string> defaults = {
      {"LteEnbPhy::NoiseFigure", "5"},
      {"LteUePhy::TxPower", "23"},
      {"LteUePhy::EnableUplinkPowerControl", "false"},
      // Only the uplink's data is under test, so a weak device keeps its connection and hears its grants.
      {"LteUePhy::EnableRlfDetection", "false"},
      {"LteSpectrumPhy::CtrlErrorModelEnabled", "false"},
      {"LteEnbRrc::EpsBearerToRlcMapping", "RlcSmAlways"},
      // The MCS follows the data's own SNR. Sounding signals cover the whole band, and would look weaker.
      {"FfMacScheduler::UlCqiFilter", "PUSCH_UL_CQI"},
      {"LteEnbRrc::SrsPeriodicity", "320"},
      {"JakesProcess::DopplerFrequencyHz", std::to_string(dopplerHz > 0 ? dopplerHz : 1)},
  };
  for (const auto& [name, value] : defaults) {
    Config::SetDefault("ns3::" + name, StringValue(value));
  }
}

void Advance(double seconds) {
  Simulator::Stop(Seconds(seconds));
  Simulator::Run();
}

void CountReceived(Tally* tally, uint16_t, uint8_t, uint32_t bytes, uint64_t) { tally->bits += 8 * bytes; }

// For each quality index: the least SNR that ns-3 measures for it, in its steps of 1/8 dB, and its rate.
void PrintTable(int width) {
  auto amc = CreateObject<LteAmc>();
  std::map<int, double> leastSnrDb;
  for (double snrDb = 40; QualityAt(*amc, snrDb) > 0; snrDb -= 0.125) {
    leastSnrDb[QualityAt(*amc, snrDb)] = snrDb;
  }
  const char* separator = "[";
  for (const auto& [quality, snrDb] : leastSnrDb) {
    double bitsPerSlot = amc->GetUlTbSizeFromMcs(amc->GetMcsFromCqi(quality), width);
    std::cout << std::exchange(separator, ", ") << R"({"index": )" << quality << R"(, "sinrDb": )" << snrDb
              << R"(, "bitsPerHertz": )" << bitsPerSlot * kSlotsPerSecond / (width * kBlockHz) << "}";
  }
  std::cout << "]" << std::endl;
}

class Cell {
 public:
  Cell(int blocks, bool fades, const std::vector<double>& lossesDb) : blocks_(blocks) {
    lte_->SetSchedulerType(SteeredScheduler::GetTypeId().GetName());
    lte_->SetEnbDeviceAttribute("UlBandwidth", UintegerValue(blocks));
    lte_->SetEnbDeviceAttribute("DlBandwidth", UintegerValue(6));
    lte_->SetPathlossModelType(MatrixPropagationLossModel::GetTypeId());
    // The downlink keeps this small loss.
    lte_->SetPathlossModelAttribute("DefaultLoss", DoubleValue(60));
    NodeContainer mast(1);
    NodeContainer nodes(lossesDb.size());
    MobilityHelper().InstallAll();
    auto station = DynamicCast<LteEnbNetDevice>(lte_->InstallEnbDevice(mast).Get(0));
    auto radios = lte_->InstallUeDevice(nodes);
    auto uplink = DynamicCast<MatrixPropagationLossModel>(lte_->GetUplinkSpectrumChannel()->GetPropagationLossModel());
    for (size_t k = 0; k < lossesDb.size(); k++) {
      uplink->SetLoss(nodes.Get(k)->GetObject<MobilityModel>(), mast.Get(0)->GetObject<MobilityModel>(), lossesDb[k]);
      devices_.push_back({DynamicCast<LteUeNetDevice>(radios.Get(k))});
    }
    if (fades) {
      uplink->SetNext(CreateObject<JakesPropagationLossModel>());
    }
    lte_->Attach(radios, station);
    lte_->ActivateDataRadioBearer(radios, EpsBearer(EpsBearer::NGBR_VIDEO_TCP_DEFAULT));
    Advance(kAttachSeconds);

    auto carrier = DynamicCast<ComponentCarrierEnb>(station->GetCcMap().at(0));
    scheduler_ = DynamicCast<SteeredScheduler>(carrier->GetFfMacScheduler());
    for (Device& device : devices_) {
      device.tally = &scheduler_->Watch(device.Rnti());
      Config::ConnectWithoutContext("/NodeList/0/DeviceList/0/LteEnbRrc/UeMap/" + std::to_string(device.Rnti()) +
                                        "/DataRadioBearerMap/*/LteRlc/RxPDU",
                                    MakeBoundCallback(&CountReceived, device.tally));
    }
  }

  // False if the command is unknown, or lacks a number.
  bool Obey(const std::string& command, std::istream& arguments) {
    if (command == "own") {
      scheduler_->LeaveToNs3();
    } else if (command == "widths") {
      std::map<uint16_t, double> widths;
      for (const Device& device : devices_) {
        arguments >> widths[device.Rnti()];
      }
      scheduler_->Steer(blocks_, widths);
    } else if (int width; command == "table" && arguments >> width) {
      PrintTable(width);
    } else if (command == "powers") {
      double dbm;
      for (size_t k = 0; k < devices_.size() && arguments >> dbm; k++) {
        devices_[k].radio->GetPhy()->SetTxPower(dbm);
      }
    } else if (double seconds; command == "run" && arguments >> seconds) {
      Advance(seconds);
      PrintTallies();
    } else {
      return false;
    }
    return !arguments.fail();
  }

 private:
  void PrintTallies() {
    const char* separator = "[";
    for (Device& device : devices_) {
      Tally tally = std::exchange(*device.tally, {});
      std::cout << std::exchange(separator, ", ") << R"({"bits": )" << tally.bits << R"(, "grants": )" << tally.grants
                << R"(, "failures": )" << tally.failures << R"(, "blocks": )" << tally.blocks << R"(, "snrs_db": [)";
      for (size_t i = 0; i < tally.snrsDb.size(); i++) {
        std::cout << (i > 0 ? ", " : "") << tally.snrsDb[i];
      }
      std::cout << "]}";
    }
    std::cout << "]" << std::endl;
  }

  int blocks_;
  Ptr<LteHelper> lte_ = CreateObject<LteHelper>();
  Ptr<SteeredScheduler> scheduler_;
  std::vector<Device> devices_;
};

}  // namespace
}  // namespace lcpa

int main(int count, char** arguments) {
  if (count < 5) {
    std::cerr << "usage: cell BLOCKS DOPPLER_HZ SEED PATH_LOSS_DB...\n";
    return 2;
  }
  double dopplerHz = std::stod(arguments[2]);
  ns3::RngSeedManager::SetRun(std::stoul(arguments[3]));
  std::vector<double> lossesDb;
  for (int i = 4; i < count; i++) {
    lossesDb.push_back(std::stod(arguments[i]));
  }
  lcpa::SetDefaults(dopplerHz);
  lcpa::Cell cell(std::stoi(arguments[1]), dopplerHz > 0, lossesDb);
  for (std::string command; std::cin >> command;) {
    if (!cell.Obey(command, std::cin)) {
      std::cerr << "cell: cannot read the command '" << command << "'\n";
      return 2;
    }
  }
  ns3::Simulator::Destroy();
}
