AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: Kickstand, a backend for Kick and Twitch integrations.

Parameters:
  WorkerConcurrency:
    Description: How many processors, and how many senders, may run at once.
    Type: Number
    Default: 3 # A new account may have only 10 in all, and the webhook needs its share.
    MinValue: 2
    MaxValue: 1000

Globals:
  Function:
    Runtime: java21
    Architectures: [arm64]
    MemorySize: 1024
    Environment:
      Variables:
        STACK_NAME: !Ref AWS::StackName
        TOKENS_TABLE: !Ref TokensTable
        DEDUPE_TABLE: !Ref DedupeTable
        CHANNELS_TABLE: !Ref ChannelsTable
        EVENTS_QUEUE: !Ref EventsQueue
        PARKED_QUEUE: !Ref ParkedQueue
        OUTBOX_QUEUE: !Ref OutboxQueue
        SETTINGS_SECRET: !Ref SettingsSecret
        KEY_SECRET: !Ref KeySecret

Resources:
  Api:
    Type: AWS::Serverless::HttpApi

  AuthorizeFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Starts sign-ins.
      CodeUri: functions/authorize/target/function.zip
      Handler: dev.kickstand.authorize.AuthorizeFunction
      Timeout: 15
      Environment:
        Variables:
          SETTINGS_KEPT_SECONDS: "5" # A person who has just run `configure` is waiting here.
      Events:
        Authorize:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/oauth/{platform}/authorize"}
        Health:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/health"}
        Home:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/"}

  CallbackFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Finishes sign-ins, stores the grant and subscribes.
      CodeUri: functions/callback/target/function.zip
      Handler: dev.kickstand.callback.CallbackFunction
      Timeout: 29
      Environment:
        Variables:
          SETTINGS_KEPT_SECONDS: "5" # A person who has just run `configure` is waiting here.
      Events:
        Callback:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/oauth/{platform}/callback"}

  WebhookFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Verifies and stores deliveries.
      CodeUri: functions/webhook/target/function.zip
      Handler: dev.kickstand.webhook.WebhookFunction
      Timeout: 29
      Events:
        Webhook:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/webhooks/{platform}"}

  ProcessorFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Runs the handlers on queued events.
      CodeUri: functions/processor/target/function.zip
      Handler: dev.kickstand.processor.ProcessorFunction
      Timeout: 30
      Environment:
        Variables:
          API_URL: !GetAtt Api.ApiEndpoint
      Events:
        Queue:
          Type: SQS
          Properties:
            Queue: !GetAtt EventsQueue.Arn
            BatchSize: 10
            FunctionResponseTypes: [ReportBatchItemFailures]
            ScalingConfig: {MaximumConcurrency: !Ref WorkerConcurrency}

  SenderFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Posts queued chat lines.
      CodeUri: functions/sender/target/function.zip
      Handler: dev.kickstand.sender.SenderFunction
      Timeout: 30
      Events:
        Queue:
          Type: SQS
          Properties:
            Queue: !GetAtt OutboxQueue.Arn
            BatchSize: 10
            FunctionResponseTypes: [ReportBatchItemFailures]
            ScalingConfig: {MaximumConcurrency: !Ref WorkerConcurrency}

  RefresherFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Refreshes grants before they expire.
      CodeUri: functions/refresher/target/function.zip
      Handler: dev.kickstand.refresher.RefresherFunction
      Timeout: 600
      Events:
        Schedule:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(15 minutes), OmitName: true}

  ReconcilerFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Mends the subscriptions.
      CodeUri: functions/reconciler/target/function.zip
      Handler: dev.kickstand.reconciler.ReconcilerFunction
      Timeout: 240
      Environment:
        Variables:
          API_URL: !GetAtt Api.ApiEndpoint
      Events:
        Schedule:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(5 minutes), OmitName: true}

  TickerFunction:
    Type: AWS::Serverless::Function
    Properties:
      Description: Drains the spill and queues ticks.
      CodeUri: functions/ticker/target/function.zip
      Handler: dev.kickstand.ticker.TickerFunction
      Timeout: 55
      Events:
        Schedule:
          Type: ScheduleV2
          Properties: {ScheduleExpression: rate(1 minute), OmitName: true}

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

  # Editing GenerateSecretString would make a new key, and no stored grant would open.
  KeySecret:
    Type: AWS::SecretsManager::Secret
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      Description: Encrypts the grants. Never change it.
      GenerateSecretString: {PasswordLength: 64, ExcludePunctuation: true}
