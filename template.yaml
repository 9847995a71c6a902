AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: Kickstand, a backend for Kick and Twitch integrations.

Parameters:
  AlarmEmail:
    Description: Where alarms are e-mailed. Empty for nowhere.
    Type: String
    Default: ""
    AllowedPattern: ^$|^[^@\s]+@[^@\s]+$
  CreateDashboard:
    Description: Whether to make a CloudWatch dashboard.
    Type: String
    Default: "true"
    AllowedValues: ["true", "false"]
  PublishEvents:
    Description: Whether to publish every event to an EventBridge bus named after the stack.
    Type: String
    Default: "false"
    AllowedValues: ["true", "false"]
  LogRetentionDays:
    Description: How long logs are kept.
    Type: Number
    Default: 30
    AllowedValues: [1, 3, 7, 14, 30, 90, 180, 365]
  WorkerConcurrency:
    Description: How many processors, and how many senders, may run at once.
    Type: Number
    Default: 2 # A new account may have only 10 in all, and the webhook needs its share.
    MinValue: 2
    MaxValue: 1000
  EffectConcurrency:
    Description: How many workers may carry out deletes, timeouts and bans at once.
    Type: Number
    Default: 2
    MinValue: 2
    MaxValue: 1000
  SandboxConcurrency:
    Description: How many scripts, fetches and hooks' requests may run at once. 0 is a tenth of the account's Lambda quota, from 2 to 20.
    Type: Number
    Default: 0 # With two of each worker, that leaves the webhook 2 of 10.
    MinValue: 0
    MaxValue: 100
  WebhookRateLimit:
    Description: Webhook requests a second that the API admits. It bounds what a flood can cost.
    Type: Number
    Default: 500 # Generous, because Kick does not send a throttled delivery again.
    MinValue: 1
    MaxValue: 10000
  WebhookBurstLimit:
    Description: Webhook requests that the API admits at once, above that rate.
    Type: Number
    Default: 1000
    MinValue: 1
    MaxValue: 5000
  MonthlyBudget:
    Description: Dollars a month, for the whole account, at which AlarmEmail is warned. 0 for no budget.
    Type: Number
    Default: 0
    MinValue: 0

Rules:
  BudgetHasARecipient:
    RuleCondition: !Not [!Equals [!Ref MonthlyBudget, "0"]]
    Assertions:
      - Assert: !Not [!Equals [!Ref AlarmEmail, ""]]
        AssertDescription: MonthlyBudget needs an AlarmEmail to warn.

Conditions:
  HasAlarmEmail: !Not [!Equals [!Ref AlarmEmail, ""]]
  HasBudget: !Not [!Equals [!Ref MonthlyBudget, "0"]]
  HasDashboard: !Equals [!Ref CreateDashboard, "true"]
  HasEventBus: !Equals [!Ref PublishEvents, "true"]

Globals:
  Function:
    Runtime: java21
    Architectures: [arm64]
    MemorySize: 1024
    LoggingConfig:
      LogGroup: !Ref Logs # One for all, so that one search follows an event through the stack.
      LogFormat: Text # The functions write JSON themselves, and a metric's line must stay bare.
    # Only schedules invoke asynchronously, and their next run does what a retry would.
    EventInvokeConfig: {MaximumRetryAttempts: 0, MaximumEventAgeInSeconds: 300}
    Environment:
      Variables:
        STACK_NAME: !Ref AWS::StackName
        TOKENS_TABLE: !Ref TokensTable
        DEDUPE_TABLE: !Ref DedupeTable
        CHANNELS_TABLE: !Ref ChannelsTable
        EVENTS_QUEUE: !Ref EventsQueue
        PARKED_QUEUE: !Ref ParkedQueue
        OUTBOX_QUEUE: !Ref OutboxQueue
        EFFECTS_QUEUE: !Ref EffectsQueue
        SETTINGS_SECRET: !Ref SettingsSecret
        KEY_SECRET: !Ref KeySecret
        # For `./kickstand invoke`, since `sam local` can set only what is declared. It passes an
        # unset variable as empty, which the SDK cannot bear in its own AWS_ENDPOINT_URL.
        KICKSTAND_ENDPOINT_URL: !Ref AWS::NoValue
        KICKSTAND_ENDPOINT_KEY: !Ref AWS::NoValue

Resources:
  Api:
    Type: AWS::Serverless::HttpApi
    Properties:
      DefaultRouteSettings: {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
      RouteSettings:
        "POST /webhooks/{platform}":
          ThrottlingRateLimit: !Ref WebhookRateLimit
          ThrottlingBurstLimit: !Ref WebhookBurstLimit

  # The overlay's sockets. The dashboard's function admits them, and the sender posts to them.
  OverlayApi:
    Type: AWS::ApiGatewayV2::Api
    Properties:
      Name: !Sub ${AWS::StackName}-overlay
      ProtocolType: WEBSOCKET
      RouteSelectionExpression: $request.body.action

  OverlayIntegration:
    Type: AWS::ApiGatewayV2::Integration
    Properties:
      ApiId: !Ref OverlayApi
      IntegrationType: AWS_PROXY
      IntegrationUri: !Sub
        - arn:${AWS::Partition}:apigateway:${AWS::Region}:lambda:path/2015-03-31/functions/${Function}/invocations
        - Function: !Ref DashboardFunction.Alias

  OverlayConnectRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties:
      ApiId: !Ref OverlayApi
      RouteKey: $connect
      Target: !Sub integrations/${OverlayIntegration}

  OverlayDefaultRoute:
    Type: AWS::ApiGatewayV2::Route
    Properties:
      ApiId: !Ref OverlayApi
      RouteKey: $default
      Target: !Sub integrations/${OverlayIntegration}

  OverlayStage:
    Type: AWS::ApiGatewayV2::Stage
    DependsOn: [OverlayConnectRoute, OverlayDefaultRoute]
    Properties:
      ApiId: !Ref OverlayApi
      StageName: live
      AutoDeploy: true
      RouteSettings: # Not the stage's default, so that only what strangers can send is throttled.
        $connect: {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        $default: {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}

  OverlayPermission:
    Type: AWS::Lambda::Permission
    Properties:
      Action: lambda:InvokeFunction
      FunctionName: !Ref DashboardFunction.Alias
      Principal: apigateway.amazonaws.com
      SourceArn: !Sub arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${OverlayApi}/*

  # A function that someone waits for starts from a snapshot, which only a published version has.
  # Lambda drops a snapshot after 14 idle days, so a schedule calls each of them daily.

  AuthorizeFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Starts sign-ins.
      CodeUri: functions/authorize/target/function.zip
      Handler: dev.kickstand.authorize.AuthorizeFunction
      Timeout: 15
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      Environment:
        Variables:
          SETTINGS_KEPT_SECONDS: "5" # A person who has just run `configure` is waiting here.
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: dynamodb:PutItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": ["consent#*"]}}
      Events:
        Authorize:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/oauth/{platform}/authorize"}
        Health:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/health"}
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  CallbackFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Finishes sign-ins, stores the grant and subscribes.
      CodeUri: functions/callback/target/function.zip
      Handler: dev.kickstand.callback.CallbackFunction
      Timeout: 29
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      Environment:
        Variables:
          SETTINGS_KEPT_SECONDS: "5" # A person who has just run `configure` is waiting here.
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
      Events:
        Callback:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/oauth/{platform}/callback"}
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  DashboardFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Serves the streamers' dashboard and their overlay.
      CodeUri: functions/dashboard/target/function.zip
      Handler: dev.kickstand.dashboard.function.DashboardFunction
      Timeout: 29
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      Environment:
        Variables:
          SETTINGS_KEPT_SECONDS: "5" # A person who has just run `configure` is waiting here.
          OVERLAY_SOCKET_URL: !Sub ${OverlayApi.ApiEndpoint}/live
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem, dynamodb:DeleteItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: dynamodb:Query
              Resource: [!GetAtt ChannelsTable.Arn, !Sub "${ChannelsTable.Arn}/index/lists"]
            - Effect: Allow
              Action: [dynamodb:BatchGetItem, dynamodb:BatchWriteItem] # For ledgers.
              Resource: !GetAtt ChannelsTable.Arn
            - Effect: Allow
              Action: dynamodb:GetItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [youtube]}}
            - Effect: Allow
              Action: dynamodb:Query
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": ["breaker#*"]}}
            - Effect: Allow
              Action: [sqs:ReceiveMessage, sqs:DeleteMessage, sqs:GetQueueAttributes]
              Resource: !GetAtt ParkedQueue.Arn
            - Effect: Allow
              Action: sqs:SendMessage
              Resource: [!GetAtt EventsQueue.Arn, !GetAtt OutboxQueue.Arn]
      Events:
        Home:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/"}
        Page:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/dashboard/{path+}"}
        Action:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/dashboard/{path+}"}
        Commands:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/commands/{platform}/{userId}"}
        Overlay:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/overlay/{path+}"}
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  WebhookFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Verifies and stores deliveries.
      CodeUri: functions/webhook/target/function.zip
      Handler: dev.kickstand.webhook.WebhookFunction
      Timeout: 29
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      Environment:
        Variables:
          WEBHOOK_MAX_AGE_SECONDS: !Ref AWS::NoValue # For `sam local` and the samples' old times.
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: sqs:SendMessage
              Resource: !GetAtt EventsQueue.Arn
            - Effect: Allow
              Action: dynamodb:PutItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [spill, signing-key, unverified]}}
            - Effect: Allow
              Action: dynamodb:GetItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [signing-key]}}
            - Effect: Allow
              Action: dynamodb:UpdateItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [unverified]}}
      Events:
        Webhook:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/webhooks/{platform}"}
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  ProcessorFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Runs the handlers on queued events, and polls YouTube between two ticks.
      CodeUri: functions/processor/target/function.zip
      Handler: dev.kickstand.processor.ProcessorFunction
      Timeout: 30
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      # SAM publishes no version when only a parameter changes. A new description forces one.
      VersionDescription: !Sub PublishEvents=${PublishEvents} WorkerConcurrency=${WorkerConcurrency}
      Environment:
        Variables:
          QUEUE_CONCURRENCY: !Ref WorkerConcurrency
          API_URL: !GetAtt Api.ApiEndpoint
          EVENT_BUS: !If [HasEventBus, !Ref EventBus, ""]
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action:
                - sqs:ReceiveMessage
                - sqs:DeleteMessage
                - sqs:ChangeMessageVisibility
                - sqs:GetQueueAttributes
              Resource: !GetAtt EventsQueue.Arn
            - Effect: Allow
              Action: sqs:SendMessage
              Resource: [!GetAtt OutboxQueue.Arn, !GetAtt EffectsQueue.Arn]
            - Effect: Allow
              Action: [dynamodb:BatchGetItem, dynamodb:BatchWriteItem]
              Resource: [!GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: dynamodb:Query
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": ["event#*"]}}
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: dynamodb:DeleteItem
              Resource: [!GetAtt TokensTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: [dynamodb:UpdateItem, dynamodb:Query]
              Resource: !GetAtt ChannelsTable.Arn
            - Effect: Allow
              Action: dynamodb:Query
              Resource: !Sub ${ChannelsTable.Arn}/index/lists
            - !If
              - HasEventBus
              - {Effect: Allow, Action: "events:PutEvents", Resource: !GetAtt EventBus.Arn}
              - !Ref AWS::NoValue
      Events:
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  # Not an SQS event of the function: with one, SAM grants it every queue in the account.
  ProcessorSource:
    Type: AWS::Lambda::EventSourceMapping
    Properties:
      FunctionName: !Ref ProcessorFunction.Alias
      EventSourceArn: !GetAtt EventsQueue.Arn
      BatchSize: 10
      FunctionResponseTypes: [ReportBatchItemFailures]
      ScalingConfig: {MaximumConcurrency: !Ref WorkerConcurrency}

  SenderFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Posts queued chat lines, feeds the overlay, and calls the sandbox.
      CodeUri: functions/sender/target/function.zip
      Handler: dev.kickstand.sender.SenderFunction
      Timeout: 30
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      VersionDescription: !Sub WorkerConcurrency=${WorkerConcurrency} SandboxConcurrency=${SandboxConcurrency}
      Environment:
        Variables:
          QUEUE_CONCURRENCY: !Ref WorkerConcurrency
          SANDBOX_CONCURRENCY: !Ref SandboxConcurrency
          SANDBOX_FUNCTION: !Ref SandboxFunction.Alias
          OVERLAY_SOCKET_URL: !Sub ${OverlayApi.ApiEndpoint}/live
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action:
                - sqs:ReceiveMessage
                - sqs:DeleteMessage
                - sqs:ChangeMessageVisibility
                - sqs:GetQueueAttributes
                - sqs:SendMessage # A line that the sandbox has worked out, or a hook's next round.
              Resource: !GetAtt OutboxQueue.Arn
            - Effect: Allow
              Action: lambda:InvokeFunction
              Resource: !Ref SandboxFunction.Alias
            - Effect: Allow
              Action: lambda:GetAccountSettings # For a SandboxConcurrency of 0. It takes no resource.
              Resource: "*"
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: [dynamodb:BatchGetItem, dynamodb:BatchWriteItem]
              Resource: !GetAtt DedupeTable.Arn
            - Effect: Allow
              Action: [dynamodb:UpdateItem, dynamodb:DeleteItem, dynamodb:Query, dynamodb:BatchWriteItem]
              Resource: !GetAtt ChannelsTable.Arn
            - Effect: Allow
              Action: execute-api:ManageConnections
              Resource: !Sub arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${OverlayApi}/live/POST/@connections/*
      Events:
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  SenderSource:
    Type: AWS::Lambda::EventSourceMapping
    Properties:
      FunctionName: !Ref SenderFunction.Alias
      EventSourceArn: !GetAtt OutboxQueue.Arn
      BatchSize: 10
      FunctionResponseTypes: [ReportBatchItemFailures]
      ScalingConfig: {MaximumConcurrency: !Ref WorkerConcurrency}

  # It runs what streamers wrote, so it has no policy and no variable. SAM's role lets it log.
  SandboxFunction:
    Type: AWS::Serverless::Function
    IgnoreGlobals: [Environment]
    Properties:
      Description: Runs streamers' scripts and fetches, and posts to their hooks.
      CodeUri: functions/sandbox/target/function.zip
      Handler: dev.kickstand.sandbox.SandboxFunction
      Timeout: 10
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      Events:
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  EffectsFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Carries out queued deletes, timeouts and bans.
      CodeUri: functions/effects/target/function.zip
      Handler: dev.kickstand.effects.EffectsFunction
      Timeout: 30
      SnapStart: {ApplyOn: PublishedVersions}
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      VersionDeletionPolicy: Delete
      VersionDescription: !Sub EffectConcurrency=${EffectConcurrency}
      Environment:
        Variables:
          QUEUE_CONCURRENCY: !Ref EffectConcurrency
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action:
                - sqs:ReceiveMessage
                - sqs:DeleteMessage
                - sqs:ChangeMessageVisibility
                - sqs:GetQueueAttributes
              Resource: !GetAtt EffectsQueue.Arn
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: [dynamodb:BatchGetItem, dynamodb:BatchWriteItem]
              Resource: !GetAtt DedupeTable.Arn
            - Effect: Allow
              # To its own queue once, for an effect that must be retried, which is far from Lambda's
              # limit on loops.
              Action: sqs:SendMessage
              Resource: [!GetAtt EffectsQueue.Arn, !GetAtt OutboxQueue.Arn]
      Events:
        KeepSnapshot:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 day), OmitName: true}

  EffectsSource:
    Type: AWS::Lambda::EventSourceMapping
    Properties:
      FunctionName: !Ref EffectsFunction.Alias
      EventSourceArn: !GetAtt EffectsQueue.Arn
      BatchSize: 10
      FunctionResponseTypes: [ReportBatchItemFailures]
      ScalingConfig: {MaximumConcurrency: !Ref EffectConcurrency}

  RefresherFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Refreshes grants before they expire.
      CodeUri: functions/refresher/target/function.zip
      Handler: dev.kickstand.refresher.RefresherFunction
      Timeout: 600
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: !GetAtt TokensTable.Arn
            - Effect: Allow
              Action: dynamodb:Query
              Resource: !Sub ${TokensTable.Arn}/index/lists
      Events:
        Schedule:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(15 minutes), OmitName: true}

  ReconcilerFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Fixes the subscriptions.
      CodeUri: functions/reconciler/target/function.zip
      Handler: dev.kickstand.reconciler.ReconcilerFunction
      Timeout: 240
      Environment:
        Variables:
          API_URL: !GetAtt Api.ApiEndpoint
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: [!GetAtt TokensTable.Arn, !GetAtt DedupeTable.Arn, !GetAtt ChannelsTable.Arn]
            - Effect: Allow
              Action: dynamodb:Query
              Resource: !Sub ${ChannelsTable.Arn}/index/lists
      Events:
        Schedule:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(5 minutes), OmitName: true}

  TickerFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Queues ticks and whatever was put off, and reads relayed YouTube chats.
      CodeUri: functions/ticker/target/function.zip
      Handler: dev.kickstand.ticker.TickerFunction
      Timeout: 55
      Policies:
        - Statement:
            - Effect: Allow
              Action: secretsmanager:GetSecretValue
              Resource: [!Ref SettingsSecret, !Ref KeySecret]
            - Effect: Allow
              Action: sqs:SendMessage
              Resource: [!GetAtt EventsQueue.Arn, !GetAtt OutboxQueue.Arn, !GetAtt EffectsQueue.Arn]
            - Effect: Allow
              Action: [sqs:ReceiveMessage, sqs:DeleteMessage, sqs:GetQueueAttributes]
              Resource: !GetAtt ParkedQueue.Arn
            - Effect: Allow
              Action: [dynamodb:Query, dynamodb:DeleteItem]
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [spill, postponed, unverified]}}
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [job, youtube, signing-key, unverified]}}
            - Effect: Allow
              Action: dynamodb:UpdateItem
              Resource: !GetAtt DedupeTable.Arn
              Condition: {"ForAllValues:StringLike": {"dynamodb:LeadingKeys": [unverified]}}
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem]
              Resource: !GetAtt TokensTable.Arn
            - Effect: Allow
              Action: [dynamodb:GetItem, dynamodb:PutItem, dynamodb:UpdateItem, dynamodb:DeleteItem]
              Resource: !GetAtt ChannelsTable.Arn
            - Effect: Allow
              Action: dynamodb:Query
              Resource: [!GetAtt ChannelsTable.Arn, !Sub "${ChannelsTable.Arn}/index/lists"]
      Events:
        Schedule:
          Type: ScheduleV2
          Properties:
            ScheduleExpression: rate(1 minute)
            OmitName: true
            Input: '{"source": "aws.scheduler"}' # Tells it from a run by hand, which reads every chat.

  # BEGIN RETAINED. These outlive the stack. docs/deploy.md imports them by cutting this part out.
  TokensTable:
    Type: AWS::DynamoDB::Table
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      KeySchema:
        - {AttributeName: pk, KeyType: HASH}
        - {AttributeName: sk, KeyType: RANGE}
      AttributeDefinitions:
        - {AttributeName: pk, AttributeType: S}
        - {AttributeName: sk, AttributeType: S}
        - {AttributeName: list, AttributeType: S}
        - {AttributeName: position, AttributeType: S}
      GlobalSecondaryIndexes:
        - IndexName: lists
          KeySchema:
            - {AttributeName: list, KeyType: HASH}
            - {AttributeName: position, KeyType: RANGE}
          Projection: {ProjectionType: ALL}
      TimeToLiveSpecification: {AttributeName: expiresAt, Enabled: true}
      PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: true}

  ChannelsTable:
    Type: AWS::DynamoDB::Table
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      KeySchema:
        - {AttributeName: pk, KeyType: HASH}
        - {AttributeName: sk, KeyType: RANGE}
      AttributeDefinitions:
        - {AttributeName: pk, AttributeType: S}
        - {AttributeName: sk, AttributeType: S}
        - {AttributeName: list, AttributeType: S}
        - {AttributeName: position, AttributeType: S}
      GlobalSecondaryIndexes:
        - IndexName: lists
          KeySchema:
            - {AttributeName: list, KeyType: HASH}
            - {AttributeName: position, KeyType: RANGE}
          Projection: {ProjectionType: ALL}
      TimeToLiveSpecification: {AttributeName: expiresAt, Enabled: true}
      PointInTimeRecoverySpecification: {PointInTimeRecoveryEnabled: true}

  # Editing GenerateSecretString would make a new key, and no stored grant would open.
  KeySecret:
    Type: AWS::SecretsManager::Secret
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      Description: Encrypts the grants. Never change it.
      GenerateSecretString: {PasswordLength: 64, ExcludePunctuation: true}
  # END RETAINED

  DedupeTable:
    Type: AWS::DynamoDB::Table
    Properties:
      BillingMode: PAY_PER_REQUEST
      KeySchema:
        - {AttributeName: pk, KeyType: HASH}
        - {AttributeName: sk, KeyType: RANGE}
      AttributeDefinitions:
        - {AttributeName: pk, AttributeType: S}
        - {AttributeName: sk, AttributeType: S}
      TimeToLiveSpecification: {AttributeName: expiresAt, Enabled: true}

  EventsQueue:
    Type: AWS::SQS::Queue
    Properties:
      FifoQueue: true
      MessageRetentionPeriod: 1209600
      DeduplicationScope: messageGroup
      FifoThroughputLimit: perMessageGroupId
      VisibilityTimeout: 180
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt ParkedQueue.Arn
        # High, since waiting in line uses up receives too. The code counts real attempts.
        maxReceiveCount: 100

  ParkedQueue:
    Type: AWS::SQS::Queue
    Properties:
      FifoQueue: true
      MessageRetentionPeriod: 1209600

  OutboxQueue:
    Type: AWS::SQS::Queue
    Properties:
      FifoQueue: true
      MessageRetentionPeriod: 1209600
      DeduplicationScope: messageGroup
      FifoThroughputLimit: perMessageGroupId
      VisibilityTimeout: 180
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt UnsentQueue.Arn
        # High, since waiting in line uses up receives too. The code counts real attempts.
        maxReceiveCount: 1000

  EffectsQueue:
    Type: AWS::SQS::Queue
    Properties:
      FifoQueue: true
      MessageRetentionPeriod: 1209600
      DeduplicationScope: messageGroup
      FifoThroughputLimit: perMessageGroupId
      VisibilityTimeout: 180
      RedrivePolicy:
        deadLetterTargetArn: !GetAtt ParkedQueue.Arn
        # High, since waiting for a breaker uses up receives too. The code counts real attempts.
        maxReceiveCount: 1000

  UnsentQueue:
    Type: AWS::SQS::Queue
    Properties:
      FifoQueue: true
      MessageRetentionPeriod: 1209600

  # Editing SecretString here would overwrite what the operator has stored.
  SettingsSecret:
    Type: AWS::SecretsManager::Secret
    Properties:
      Description: The operator's settings. `./kickstand configure` writes them.
      SecretString: "{}"

  EventBus:
    Type: AWS::Events::EventBus
    Condition: HasEventBus
    Properties:
      Name: !Ref AWS::StackName

  Logs:
    Type: AWS::Logs::LogGroup
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  AlarmTopic:
    Type: AWS::SNS::Topic

  AlarmSubscription:
    Type: AWS::SNS::Subscription
    Condition: HasAlarmEmail
    Properties: {TopicArn: !Ref AlarmTopic, Protocol: email, Endpoint: !Ref AlarmEmail}

  # It only warns. Counting one stack alone would need a cost tag that is activated by hand.
  Budget:
    Type: AWS::Budgets::Budget
    Condition: HasBudget
    Properties:
      Budget:
        BudgetType: COST
        TimeUnit: MONTHLY
        BudgetLimit: {Amount: !Ref MonthlyBudget, Unit: USD}
      NotificationsWithSubscribers:
        - Notification: {NotificationType: ACTUAL, ComparisonOperator: GREATER_THAN, Threshold: 100, ThresholdType: PERCENTAGE}
          Subscribers: [{SubscriptionType: EMAIL, Address: !Ref AlarmEmail}]
        - Notification: {NotificationType: FORECASTED, ComparisonOperator: GREATER_THAN, Threshold: 100, ThresholdType: PERCENTAGE}
          Subscribers: [{SubscriptionType: EMAIL, Address: !Ref AlarmEmail}]

  ParkedEventsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: An event or an effect was parked. ./kickstand status says why, and replay queues it again.
      Namespace: Kickstand
      MetricName: EventsParked
      Dimensions: [{Name: Stack, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  EventsAgeAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: An event has waited five minutes for the processor.
      Namespace: AWS/SQS
      MetricName: ApproximateAgeOfOldestMessage
      Dimensions: [{Name: QueueName, Value: !GetAtt EventsQueue.QueueName}]
      Statistic: Maximum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 300
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  OutboxAgeAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A chat line has waited five minutes to be posted.
      Namespace: AWS/SQS
      MetricName: ApproximateAgeOfOldestMessage
      Dimensions: [{Name: QueueName, Value: !GetAtt OutboxQueue.QueueName}]
      Statistic: Maximum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 300
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  EffectsAgeAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A delete, timeout or ban has waited five minutes. ./kickstand status says why.
      Namespace: AWS/SQS
      MetricName: ApproximateAgeOfOldestMessage
      Dimensions: [{Name: QueueName, Value: !GetAtt EffectsQueue.QueueName}]
      Statistic: Maximum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 300
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  UnsentLinesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The sender kept failing on a chat line. Read its log, and then purge the UnsentQueue.
      Namespace: AWS/SQS
      MetricName: ApproximateNumberOfMessagesVisible
      Dimensions: [{Name: QueueName, Value: !GetAtt UnsentQueue.QueueName}]
      Statistic: Maximum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  StoresFailedAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A delivery could not be stored. Kick does not send it again.
      Namespace: Kickstand
      MetricName: StoresFailed
      Dimensions: [{Name: Stack, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  SigningKeyAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Kick's signing key cannot be fetched, or deliveries are held for it. Run ./kickstand doctor.
      Namespace: Kickstand
      MetricName: SigningKeyProblems
      Dimensions: [{Name: Stack, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  ApiErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The API answered 5xx. Read the log; if it has nothing, Lambda throttled a function.
      Namespace: AWS/ApiGateway
      MetricName: 5xx
      Dimensions: [{Name: ApiId, Value: !Ref Api}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  # 4xx counts forged deliveries, and the 429s of the API's own throttle.
  RefusedRequestsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The API refuses or throttles a request a second. A flood is billed, and a throttled Kick delivery is lost.
      Namespace: AWS/ApiGateway
      MetricName: 4xx
      Dimensions: [{Name: ApiId, Value: !Ref Api}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 60
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  WebhookThrottledAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Lambda throttled the webhook, and Kick does not send that delivery again. Run ./kickstand doctor.
      Namespace: AWS/Lambda
      MetricName: Throttles
      Dimensions: [{Name: FunctionName, Value: !Ref WebhookFunction}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  GrantsEndedAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A streamer must connect again. ./kickstand status says who.
      Namespace: Kickstand
      MetricName: GrantsEnded
      Dimensions: [{Name: Stack, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  ScheduleProblemsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Scheduled runs have had problems for 45 minutes. Run ./kickstand doctor.
      Namespace: Kickstand
      MetricName: ScheduleProblems
      Dimensions: [{Name: Stack, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 900
      EvaluationPeriods: 3
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: notBreaching
      AlarmActions: [!Ref AlarmTopic]

  # A run that ends well reports 0 errors, so a minimum of 1, or no data, means that none did.
  RefresherAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The refresher has not finished a run for 45 minutes.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{Name: FunctionName, Value: !Ref RefresherFunction}]
      Statistic: Minimum
      Period: 900
      EvaluationPeriods: 3
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: breaching
      AlarmActions: [!Ref AlarmTopic]

  ReconcilerAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The reconciler has not finished a run for 15 minutes.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{Name: FunctionName, Value: !Ref ReconcilerFunction}]
      Statistic: Minimum
      Period: 300
      EvaluationPeriods: 3
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: breaching
      AlarmActions: [!Ref AlarmTopic]

  TickerAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The ticker has not finished a run for 15 minutes.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{Name: FunctionName, Value: !Ref TickerFunction}]
      Statistic: Minimum
      Period: 300
      EvaluationPeriods: 3
      ComparisonOperator: GreaterThanOrEqualToThreshold
      Threshold: 1
      TreatMissingData: breaching
      AlarmActions: [!Ref AlarmTopic]

  Dashboard:
    Type: AWS::CloudWatch::Dashboard
    Condition: HasDashboard
    Properties:
      DashboardBody: !Sub |
        {"widgets": [
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Requests", "region": "${AWS::Region}", "stat": "Sum", "period": 300, "metrics": [
              ["AWS/ApiGateway", "Count", "ApiId", "${Api}"],
              ["AWS/ApiGateway", "4xx", "ApiId", "${Api}"],
              ["AWS/ApiGateway", "5xx", "ApiId", "${Api}"]]}},
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Duration, p99 (ms)", "region": "${AWS::Region}", "stat": "p99", "period": 300, "metrics": [
              ["AWS/Lambda", "Duration", "FunctionName", "${WebhookFunction}"],
              ["AWS/Lambda", "Duration", "FunctionName", "${ProcessorFunction}"],
              ["AWS/Lambda", "Duration", "FunctionName", "${EffectsFunction}"],
              ["AWS/Lambda", "Duration", "FunctionName", "${SenderFunction}"]]}},
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Oldest message (s)", "region": "${AWS::Region}", "stat": "Maximum", "period": 300, "metrics": [
              ["AWS/SQS", "ApproximateAgeOfOldestMessage", "QueueName", "${EventsQueue.QueueName}"],
              ["AWS/SQS", "ApproximateAgeOfOldestMessage", "QueueName", "${EffectsQueue.QueueName}"],
              ["AWS/SQS", "ApproximateAgeOfOldestMessage", "QueueName", "${OutboxQueue.QueueName}"]]}},
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Messages waiting", "region": "${AWS::Region}", "stat": "Maximum", "period": 300, "metrics": [
              ["AWS/SQS", "ApproximateNumberOfMessagesVisible", "QueueName", "${EventsQueue.QueueName}"],
              ["AWS/SQS", "ApproximateNumberOfMessagesVisible", "QueueName", "${EffectsQueue.QueueName}"],
              ["AWS/SQS", "ApproximateNumberOfMessagesVisible", "QueueName", "${OutboxQueue.QueueName}"],
              ["AWS/SQS", "ApproximateNumberOfMessagesVisible", "QueueName", "${ParkedQueue.QueueName}"],
              ["AWS/SQS", "ApproximateNumberOfMessagesVisible", "QueueName", "${UnsentQueue.QueueName}"]]}},
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Problems", "region": "${AWS::Region}", "stat": "Sum", "period": 300, "metrics": [
              ["Kickstand", "EventsParked", "Stack", "${AWS::StackName}"],
              ["Kickstand", "EventsSpilled", "Stack", "${AWS::StackName}"],
              ["Kickstand", "StoresFailed", "Stack", "${AWS::StackName}"],
              ["Kickstand", "SigningKeyProblems", "Stack", "${AWS::StackName}"],
              ["Kickstand", "GrantsEnded", "Stack", "${AWS::StackName}"],
              ["Kickstand", "LinesDropped", "Stack", "${AWS::StackName}"],
              ["Kickstand", "ScheduleProblems", "Stack", "${AWS::StackName}"]]}},
          {"type": "metric", "width": 8, "height": 6, "properties": {
            "title": "Failed invocations", "region": "${AWS::Region}", "stat": "Sum", "period": 300, "metrics": [
              ["AWS/Lambda", "Errors", "FunctionName", "${AuthorizeFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${CallbackFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${DashboardFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${WebhookFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${ProcessorFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${EffectsFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${SenderFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${SandboxFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${RefresherFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${ReconcilerFunction}"],
              ["AWS/Lambda", "Errors", "FunctionName", "${TickerFunction}"]]}}]}

Outputs:
  ApiUrl:
    Description: The stack's address, where streamers sign in to the dashboard.
    Value: !GetAtt Api.ApiEndpoint
  KickWebhookUrl:
    Description: Enter this as the Kick app's webhook URL.
    Value: !Sub ${Api.ApiEndpoint}/webhooks/kick
  KickRedirectUrl:
    Description: Enter this as the Kick app's redirect URL.
    Value: !Sub ${Api.ApiEndpoint}/oauth/kick/callback
  KickConnectUrl:
    Description: A streamer opens this to connect a Kick channel.
    Value: !Sub ${Api.ApiEndpoint}/oauth/kick/authorize
  TwitchWebhookUrl:
    Description: Where Twitch delivers. The stack tells Twitch itself.
    Value: !Sub ${Api.ApiEndpoint}/webhooks/twitch
  TwitchRedirectUrl:
    Description: Enter this as the Twitch app's redirect URL.
    Value: !Sub ${Api.ApiEndpoint}/oauth/twitch/callback
  TwitchConnectUrl:
    Description: A streamer opens this to connect a Twitch channel.
    Value: !Sub ${Api.ApiEndpoint}/oauth/twitch/authorize
  LogGroup:
    Description: Every function's log.
    Value: !Ref Logs
  AlarmTopic:
    Description: The SNS topic that alarms go to.
    Value: !Ref AlarmTopic
  EventBus:
    Condition: HasEventBus
    Description: The EventBridge bus that events are published to.
    Value: !Ref EventBus

  # What the commands need to act on the stack.
  TokensTable: {Value: !Ref TokensTable}
  DedupeTable: {Value: !Ref DedupeTable}
  ChannelsTable: {Value: !Ref ChannelsTable}
  EventsQueue: {Value: !Ref EventsQueue}
  ParkedQueue: {Value: !Ref ParkedQueue}
  OutboxQueue: {Value: !Ref OutboxQueue}
  EffectsQueue: {Value: !Ref EffectsQueue}
  UnsentQueue: {Value: !Ref UnsentQueue}
  SettingsSecret: {Value: !Ref SettingsSecret}
  KeySecret: {Value: !Ref KeySecret}
  OverlaySocketUrl: {Value: !Sub "${OverlayApi.ApiEndpoint}/live"}
  SandboxFunction: {Value: !Ref SandboxFunction.Alias}
  RefresherFunction: {Value: !Ref RefresherFunction}
  ReconcilerFunction: {Value: !Ref ReconcilerFunction}
  TickerFunction: {Value: !Ref TickerFunction}
